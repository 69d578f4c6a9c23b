#include "targets.h"

#include <sys/socket.h>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/classroom/listing.h"
#include "judge/grading/feedback/sanitizer_log.h"
#include "judge/program/choose/contenders.h"
#include "judge/program/choose/windows_names.h"
#include "judge/program/compile/messages.h"
#include "judge/program/compile/sources.h"
#include "judge/program/intake/collector.h"
#include "judge/program/languages/functions.h"
#include "judge/program/run/surroundings.h"
#include "judge/program/trace/disassembly.h"
#include "judge/server/http/conversation.h"
#include "judge/server/http/fields.h"
#include "judge/server/work/grader_sandbox.h"
#include "judge/task/assignment/list.h"

namespace pedra::testing {
namespace {

using namespace judge;
using namespace judge::server;

void promise(bool kept, const char* what) {
  if (!kept) throw std::logic_error(what);
}

Response read_every_field(const Request& request) {
  parse_target(request.target);
  cookie_named(request.header("cookie"), "pedra");
  preferred_language(request.header("accept-language"));
  const std::string body = request.read_body({2000});
  promise(body.size() <= 2000, "a body passed its limit");
  parse_form(request.header("content-type"), body);
  return {};
}

void fuzz_connection(const std::string& bytes) {
  std::array<int, 2> ends{};
  promise(::socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends.data()) == 0, "no socket");
  const sandbox::Descriptor client(ends[0]);
  const sandbox::Descriptor server(ends[1]);
  // Each piece arrives by itself.
  for (const std::string_view piece : split(bytes, "~"))
    ::send(client.get(), piece.data(), piece.size(), MSG_DONTWAIT);
  ::shutdown(client.get(), SHUT_WR);
  // Nobody reads the answers, so a full socket must not be waited on for long.
  converse(server.get(), read_every_field, {.head_start = std::chrono::milliseconds(100)});
}

void fuzz_form(const std::string& bytes) {
  promise(bytes.empty() || parse_target("/" + percent_encoded(bytes)).path == std::vector{bytes},
          "a name changed in an address");
  const std::string name = plain_file_name(bytes);
  promise(printable(name) == name && name.size() <= 200 && !contains(name, "/") &&
              !name.starts_with('.'),
          "a file name is unsafe");
  const std::string type = "multipart/form-data; boundary=B";
  if (!contains("\r\n" + bytes, "\r\n--B")) {
    const std::string body =
        "--B\r\nContent-Disposition: form-data; filename=a\r\n\r\n" + bytes + "\r\n--B--";
    promise(parse_form(type, body).files.at(0).content == bytes, "an upload changed");
  }
  try {
    parse_form(type, bytes);
  } catch (const Rejection&) {
    // as it may be
  }
}

// Entries are "<kind><path>\1<content>", with \2 between them. libarchive's own formats are left to
// its own fuzzers, and to the sandbox.
void fuzz_submission(const std::string& bytes) try {
  const Submission submission = collect("a", [&](const EntryVisitor& visit) {
    for (const std::string_view item : split(bytes, "\2")) {
      const std::string_view head = item.substr(0, item.find('\1'));
      const std::string content(item.substr(std::min(item.size(), head.size() + 1)));
      if (head.empty()) continue;
      visit({.path = std::string(head.substr(1)),
             .kind = static_cast<RawEntry::Kind>(head[0] & 3),
             .size = {content.size()},
             .read = [&]() -> const std::string& { return content; }});
    }
  });
  for (const auto& [path, entry] : submission.files)
    promise(!path.starts_with('/') && !contains("/" + path + "/", "/../"),
            "a path leaves the submission");
  static const Conventions conventions = load_assignment("stones").program;
  const Tree sources = clean_sources(respell(submission.files).files, conventions);
  for (const auto& [path, entry] : sources)
    promise(!path.starts_with('/') && !contains("/" + path + "/", "/../"),
            "a respelled path leaves the submission");
  for (const Contender& contender : contenders_in(sources, conventions)) {
    for (const Program& placed : surroundings_for({.folder = contender.recipe().folder,
                                 .launch = {"python3", "./a"},
                                 .label = contender.path,
                                 .sources = contender.recipe().sources},
                                                  sources, conventions))
      promise(!contains("/" + placed.folder + "/", "/../"),
              "a program is run outside the submission");
  }
  why_no_recipe(sources);
  for (const ListedFile& file : listing_from(submission.files)) {
    const std::string line = replaced(file.text, "\n", " ");
    promise(printable(line) == line, "a listing is not printable");
  }
} catch (const JudgeFault&) {
  // an archive packed by a method that libarchive lacks
}

void fuzz_output(const std::string& bytes) {
  for (const AnswerKind kind : {AnswerKind::position, AnswerKind::presence, AnswerKind::count}) {
    const Task task({testsets::Setup{{.answer = kind}}});
    const Test test = task.with_answers({TestCase{"ab", "aab"}, TestCase{"c", "a"}});
    const Differences found = task.check(test, bytes);
    promise(!found.mismatches.empty() || found.answers == 2, "an output passed without its lines");
    task.shape_of(test, bytes);
    task.tidied(test, bytes);
    own::shape_by_words(test.answers[0], bytes);
  }
  first_error(bytes);
  read_disassembly(bytes);
  if (const auto error = read_sanitizer_log(bytes, "/work", "src", {{"src/a.c", {}}}))
    promise(error->file.empty() || error->file == "src/a.c",
            "an error is in a file that is not there");
}

// The layout, then an input, then an output, with "\1" between them.
void fuzz_layout(const std::string& bytes) {
  const auto parts = split(bytes, "\1");
  if (parts.size() < 3) return;
  try {
    const SharedTask task =
        parse_assignment("extends: find\n" + std::string(parts[0]), "a.yaml").task;
    Cases cases;
    task->read_input(parts[1], "in", [&](TestCase item) { cases.push_back(std::move(item)); });
    if (cases.empty()) return;
    const Test test = task->with_answers(cases);
    promise(task->check(test, task->write_output(test)).mismatches.empty(),
            "the right answer was refused");
    for (const Mismatch& one : task->check(test, parts[2]).mismatches)
      promise(one.index <= cases.size(), "a case that is not there was blamed");
    task->shape_of(test, parts[2]);
    task->tidied(test, parts[2]);
    task->describe(cases.front());
    task->illustrate(cases.front(), Symptom::wrong);
  } catch (const BadInput& error) {
    promise(error.message.english.starts_with("a.yaml:") || error.message.english.starts_with("in"),
            "an error names no file");
  }
}

// A layout for a solution, then an input, then an output, with "\1" between them.
void fuzz_own_layout(const std::string& bytes) {
  const auto parts = split(bytes, "\1");
  if (parts.size() < 3) return;
  try {
    const SharedTask task =
        parse_assignment("task: {solution: /dev/null}\n" + std::string(parts[0]), "a.yaml").task;
    if (task->inputs() == nullptr) return;
    const std::string input = task->inputs()->cleaned(std::string(parts[1]), "in");
    promise(task->inputs()->cleaned(input, "in") == input, "an input changed when read again");
    task->plain_cases({input});
    const std::string answer(parts[2]);
    task->check({{{input}}, {answer}}, parts[1]);
  } catch (const BadInput& error) {
    promise(error.message.english.starts_with("a.yaml:") || error.message.english.starts_with("in"),
            "an error names no file");
  }
}

std::vector<std::string> own_layout_seeds() {
  return {
      R"(layout: {cases: counted, case: "{text} {k}\n{interval_count}\n{intervals}", tolerance: 1e-6})"
      "\1"
      "1\nabc 2\n2\n1 3\n2 2\n\1"
      "0.5 1e9",
      R"(layout: {cases: single, case: "{text}\n{intervals}", base: 0, answer: last-line})"
      "\1"
      "aba\n0 2\n\1"
      "n = 3",
      "matching: {max_patterns: 4}\nlayout: {cases: single, case: '{patterns}', compare: unordered}"
      "\1"
      "ab\nb\n\1"
      "b\nab"};
}

// A signature, then a source, with "\1" between them. The source is also read as calls.
void fuzz_function(const std::string& bytes) try {
  const auto parts = split(bytes, "\1");
  if (parts.size() < 2) return;
  Signature function = parse_signature(parts[0]);
  for (const std::string& call : calls_in_words(function, parts[1], 3, 40))
    promise(printable(call) == call, "a call is not printable");
  function.result = function.result.value_or(ValueType::number);
  const Conventions conventions{.executable = "a", .function = function};
  const auto languages = programming_languages();
  const std::string& path = languages[bytes.size() % languages.size()]->main_file;
  const Tree sources = {{path, {.content = std::string(parts[1])}}};
  for (const Contender& contender : contenders_in(sources, conventions))
    promise(contender.recipe().label == path, "a driver is the program");
  is_in_own_main(sources, path, 2);
} catch (const BadInput&) {
  // a signature that is refused
}

void fuzz_assignment(const std::string& bytes) try {
  const AssignmentList list = parse_list(bytes, "/absent/a.yaml", Reach::own_folder);
  double shares = 0;
  for (std::size_t i = 0; i < list.size(); ++i) {
    promise(list.part(i).task != nullptr, "an exercise has no task");
    promise(!contains(list.name_of_part(i), "/"), "an exercise's name is a path");
    shares += list.share_of_part(i);
  }
  promise(std::abs(shares - 1) < 1e-9, "the exercises' shares do not add up");
} catch (const BadInput& error) {
  promise(error.message.english.starts_with("/absent/a.yaml:"), "an error names no file");
}

std::vector<std::string> layout_seeds() {
  const auto seed = [](const std::string& matching, const std::string& layout,
                       const std::string& input, const std::string& output) {
    return "matching: {" + matching + "}\nlayout: {" + layout + "}\1" + input + "\1" + output;
  };
  return {
      seed("alphabet: notes, transposed: true, ties: any",
           R"(cases: until 0 0, case: "{n} {m}\n{text}\n{pattern}", base: 0)",
           "3 2\nC D E#\nDb Eb\n0 0\n", "S 0\ntime 0.1\n"),
      seed(
          "max_patterns: 9, alphabet: text",
          R"(cases: single, case: "{text}\n{patterns}", found: "{pattern}: {positions}", missing: "{pattern}")",
          "a b a\na\n b\nc", "a: 1 5\n b: 2\nc\n"),
      seed("max_patterns: 9",
           R"(case: "{text}\n{pattern_count}\n{patterns}", merge: pairs, compare: words)",
           "2\naba\n2\na\nba\nc\n1\nd\n", "1 1 2 2 3 1"),
      seed(
          "mismatches: 2, wildcard: '?'",
          R"(cases: until-end, case: "{k},{wildcard} {pattern} {text}", found: "{count}\n{positions}", separator: ",", missing: "")",
          "1,* a*c abcadd\n0,? b a", "2\n1,4\n\n"),
      "program:\n  function: f(text, n, pattern)\nlayout: {base: 0}\1ab\n2\nb\n\1-1\n",
      seed(
          "alphabet: unicode, ties: any",
          R"(case: "{pattern}\n{text}", found: "{case}: {pattern} {position}", missing: "{case}:", positions: bytes)",
          "2\nçã\né€ ação\nÉ\né", "1: çã 8\n2:\n"),
      seed("edits: 1, answer: all", R"(found: "at {position}", omit_missing: true)", "1\nab acb",
           "at 1\nat -3")};
}

}  // namespace

const std::vector<FuzzTarget>& fuzz_targets() {
  static const std::string form =
      "--B\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\nb\r\n"
      "--B\r\nContent-Disposition: form-data; name=file; "
      "filename=\"C:\\tr\xeas.c\"\r\n\r\nint\r\n--B--\r\n";
  static const std::string sanitizer_log =
      "==1==ERROR: AddressSanitizer: heap-buffer-overflow on\nWRITE of size 1\n #0 0x1 in f "
      "/work/src/a.c:3:1\nSUMMARY:";
  static const std::string listing =
      "10 <__sanitizer_cov_trace_pc>:\n20 <f>:\n 20:\tcall 10 <__sanitizer_cov_trace_pc>\n "
      "25:\tjmp 20 <f+0x0>\n";
  static const std::vector<FuzzTarget> all = {
      {"connection",
       fuzz_connection,
       {"GET /a%20b?lang=pt&x HTTP/1.1\r\nCookie: a=b; pedra=c\r\nAccept-Language: "
        "pt-BR,en;q=0.5\r\n\r\n",
        "POST / HTTP/1.1\r\nContent-Type: multipart/form-data; boundary=\"B\"\r\nExpect: "
        "100-continue\r\nContent-Length: " +
            std::to_string(form.size()) + "\r\n\r\n" + form,
        "POST / HTTP/1.1\r\nContent-Type: application/x-www-form-urlencoded\r\nTransfer-Encoding: "
        "chunked\r\n\r\n"
        "5;x=y\r~\na=%~4+\r\n0\r\n~A: b\r\n\r~\n"}},
      {"form", fuzz_form, {form, "../a\u0302\\##[.tar.gz"}},
      {"submission",
       fuzz_submission,
       {"0tp/Makefile\1tp3: a.c\n\tgcc a.c -o tp3\n\0020tp/a.c\1#include \"b.h\"\n/* x */ int "
        "main() { puts(\"\\\"\"); }\0022tp/l\1../tp/a.c",
        "0a.py\1import b, sys\nif __name__ == '__main__': print('''x''', sys.argv) # c\0020b.py\1x "
        "= 1\0021d",
        "0a\\M.c.txt\1#include \"..\\B.h\"\nint main() { f(\"../x/y\"); "
        "}\0020b.h\1\0020p/A.java\1package p; "
        "class A { void main() {} }\0020main.rs\1mod b; fn main() {}\0020a.js\1require('./B')",
        "0CMakeLists.txt\1project(a)\0020a.cpp\1\xff\xfei\0020b.zip\1PK"}},
      {"function",
       fuzz_function,
       {"search(text, pattern)\1namespace a { struct S { int search(char *t, string p) const {} }; "
        "}\nint main() {\n}",
        "f(pattern, n, text) -> number\1impl S { fn f<'a>(&self, p: &'a str, n: i32, t: &[u8]) {} "
        "}",
        "f(text, pattern)\1package p\nfunc (s *S) F(t, p []byte) (n int) {}\ndef f(a):\nprint(1)",
        "z(patterns, k) -> list\0012\nab\n\"\n3\n"}},
      {"assignment",
       fuzz_assignment,
       {"name: a\nexercises:\n  ex1: find\n  ex2: {assignment: count, weight: 2.5, files: [b*]}\n",
        "exercises: {a: {assignment: stones, weight: 0}, b: {assignment: ./b.yaml}}\nseed: 3\n",
        "exercises: {a: edits}\nrubric: {parts: {tests: 7, report: 3}}\nfeedback: score\n",
        "extends: ../a.yaml\nlimits: {time: 1s}\n"}},
      {"layout", fuzz_layout, layout_seeds()},
      {"own_layout", fuzz_own_layout, own_layout_seeds()},
      {"output",
       fuzz_output,
       {"S 1\r\nN\n", "\ufeff2\n0", "S -99999999999999999999\n", sanitizer_log, listing,
        "a.c:7:2: runtime error: index 5 out of bounds\n"}}};
  return all;
}

}  // namespace pedra::testing
