#include "files_page.h"

#include <nlohmann/json.hpp>

#include "judge/basics/files/disk.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"
#include "judge/basics/text/templates.h"
#include "judge/program/intake/file_kinds.h"
#include "judge/program/intake/pdfs.h"
#include "listing.h"

namespace pedra::judge {

void write_files_page(const Student& student, const Submission& submission,
                      const ResultsFolder& results, Language language) {
  nlohmann::json values = {{"language", tag_of(language)},
                           {"title", tr("The files of {}", student.name).in(language)},
                           {"others_title", tr("Other files").in(language)}};
  // Under names of ours: a browser goes by the extension, and the student's may be anything.
  for (int number = 0;
       const auto& [path, file] : has_a_pdf(submission) ? student.load_pdfs() : Tree()) {
    const std::string copy = formatted("{}.{}.pdf", student.id, ++number);
    update_file(results.file("files/" + copy), file.content);
    values["pdfs"].push_back({{"path", printable(path)}, {"link", replaced(copy, " ", "%20")}});
  }
  for (const ListedFile& file : listing_from(submission.files)) {
    const bool is_shown = is_source(file.path) && !file.text.empty();
    values[is_shown ? "sources" : "others"].push_back(
        {{"path", file.path}, {"text", is_shown ? file.text : ""}});
  }
  values["has_others"] = values.contains("others");
  update_file(results.file("files/" + student.id + ".html"),
              render_template("classroom/files.html", values));
}

}  // namespace pedra::judge
