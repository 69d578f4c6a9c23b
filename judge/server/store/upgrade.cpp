#include "upgrade.h"

#include "judge/basics/text/format.h"
#include "judge/stored/upgrade.h"
#include "submissions.h"

namespace pedra::judge::server {
namespace {

void unless_damaged(const std::function<void()>& step) {
  try {
    step();
  } catch (const JudgeFault&) {
    return;
  }
}

// One at a time, since they may not all fit in memory.
void rewrite_column(
    Session& transaction, std::string_view table, std::string_view column,
    const std::function<std::string(std::string_view, const Value& key)>& upgraded) {
  Connection& connection = transaction.connection();
  const std::string read = formatted("SELECT {} FROM {} WHERE id = $1", column, table);
  const std::string write = formatted("UPDATE {} SET {} = $2 WHERE id = $1", table, column);
  for (const Record& key :
       connection.run(formatted("SELECT id FROM {} WHERE {} IS NOT NULL", table, column), {})) {
    const Record stored = connection.run(read, key).at(0);
    unless_damaged([&] {
      connection.run(write, Record{key[0], Value::blob(upgraded(stored[0].bytes, key[0]))});
    });
  }
}

}  // namespace

void upgrade_records(Session& transaction, std::size_t version) {
  rewrite_column(transaction, "assignments", "settings",
                 [&](std::string_view bytes, const Value& key) {
                   UpgradedExam exam = upgraded_exam(bytes);
                   transaction.query("store_stamp", {key, exam.stamp});
                   return std::move(exam.record);
                 });
  rewrite_column(
      transaction, "results", "report",
      [](std::string_view bytes, const Value& /*key*/) { return upgraded_report(bytes); });
  for (const auto& [table, column] : {std::pair("assignments", "tests"),
                                      {"assignments", "answers"},
                                      {"results", "summary"},
                                      {"results", "listing"},
                                      {"assignment_files", "source"},
                                      {"comparisons", "content"}}) {
    rewrite_column(transaction, table, column, [](std::string_view bytes, const Value& /*key*/) {
      return upgraded_record(bytes);
    });
  }
  for (const Record& stored : transaction.query("without_answers")) {
    unless_damaged([&] {
      const std::string answers = answers_to(stored[2].bytes, read_record<Exam>(stored[1].bytes));
      transaction.query("store_answers", {stored[0], Value::blob(answers)});
    });
  }
  if (version >= 3) return;
  for (const Record& keys : transaction.query("results_of_zero")) {
    const Record stored = transaction.query("summary_and_listing", {keys[0]}).at(0);
    unless_damaged([&] {
      transaction.query("set_attachment",
                        {keys[1], is_attachment(read_record<Row>(stored[0].bytes).verdict,
                                                read_record<Listing>(stored[1].bytes))});
    });
  }
}

}  // namespace pedra::judge::server
