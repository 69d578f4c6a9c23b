#include <set>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/units.h"
#include "judge/server/course/log.h"
#include "judge/server/course/zip_writer.h"
#include "rate_limits.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

// Files under any field's name, and pasted code.
std::vector<Upload> everything_sent(Visit& visit) {
  std::vector<Upload> files = std::move(visit.form.files);
  if (!visit.field("code").empty()) {
    const std::string name = visit.field("code_name");
    files.push_back(
        {name.empty() ? "main.c" : name, replaced(visit.form.fields["code"], "\r\n", "\n") + "\n"});
  }
  std::set<std::string> names;
  for (Upload& file : files) {
    file.name = plain_file_name(file.name);
    if (!names.insert(file.name).second)
      throw Rejection(
          400,
          tr("Two files are called {}. Pack them into an archive, with their folders.", file.name));
  }
  if (files.empty() || names.contains(""))
    throw Rejection(400, tr("No file was sent. Choose one, or use curl -F file=@tp3.zip."));
  return files;
}

// Several files become one archive.
Upload the_upload(Visit& visit) {
  std::vector<Upload> files = everything_sent(visit);
  std::size_t size = 0;
  for (const Upload& file : files) size += file.content.size();
  if (size == 0) throw Rejection(400, tr("The file is empty, so it was not kept."));
  if (size > largest_upload.count)
    throw Rejection(413, tr("That is larger than the limit of {}.", in_words(largest_upload)));
  if (files.size() == 1) return std::move(files.front());
  ZipWriter zip;
  for (const Upload& file : files) zip.store(file.name, file.content);
  const SpoolFile packed = std::move(zip).finish();
  return {"files.zip", packed.read(0, packed.size())};
}

// The sender's latest submission, if this is the same one again a moment later.
std::optional<StoredSubmission> same_upload_before(Session& transaction,
                                                   const StoredSubmission& again,
                                                   const std::string& content) {
  transaction.query("lock_person", {again.person});
  const auto earlier = submissions_in(transaction, {again.assignment, again.person});
  if (earlier.empty()) return std::nullopt;
  const StoredSubmission& last = earlier.back();
  const bool is_same = again.at - last.at < std::chrono::seconds(30) &&
                       last.file_name == again.file_name && last.size == again.size &&
                       upload_of(transaction, last.key) == content;
  return is_same ? std::optional(last) : std::nullopt;
}

}  // namespace

// It is answered only after its commit.
Response submit(Visit& visit) {
  Upload upload = the_upload(visit);
  Session transaction = visit.database.transaction();
  StoredSubmission received{.assignment = visit.assignment(transaction).key,
                            .person = visit.person->key,
                            .at = visit.received,
                            .file_name = upload.name,
                            .size = {upload.content.size()}};
  if (const auto first =
          visit.is_api ? std::nullopt : same_upload_before(transaction, received, upload.content))
    return redirect_to(link_to(*first));
  received.key = add_submission(transaction, received, std::move(upload.content));
  if (bytes_uploaded(transaction, received.assignment, received.person) > most_uploaded) {
    throw Rejection(413,
                    tr("Your uploads to this assignment would pass {} in all. Ask your instructor.",
                       in_words(most_uploaded)));
  }
  // Read before the commit, so that nothing can fail between that and the answer.
  Response response = show_submission(visit, transaction, received, 201);
  transaction.commit();
  log("submission " + std::to_string(received.key) + " is from " + visit.person->id);
  return response;
}

}  // namespace pedra::judge::server
