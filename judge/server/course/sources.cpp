#include "sources.h"

#include "zip_writer.h"

namespace pedra::judge::server {

SpoolFile pack_sources(Database& database, const std::vector<StudentWork>& class_work) {
  ZipWriter zip;
  for (const StudentWork& work : class_work) {
    const auto& counted = work.standing.counted;
    if (!counted) continue;
    const std::string content = [&] {
      Session session = database.session();
      return upload_of(session, counted->key);
    }();
    zip.store(work.student.id + "/" + counted->file_name, content, counted->at);
  }
  return std::move(zip).finish();
}

}  // namespace pedra::judge::server
