// The pages in headless Chromium.
#include <unistd.h>

#include "classroom.h"

namespace pedra::testing {
namespace {

std::string percent_decoded(const std::string& text) {
  std::string bytes;
  for (std::size_t i = 0; i < text.size(); i += text[i] == '%' ? 3 : 1) {
    bytes +=
        text[i] == '%' ? static_cast<char>(std::stoi(text.substr(i + 1, 2), nullptr, 16)) : text[i];
  }
  return bytes;
}

class Pages : public Classroom {
 protected:
  Json inspect(const std::string& page) const {
    const std::string copy =
        folder.write(page + ".inspected.html",
                     folder.read(page) + "<script>" + program_file("inspect.js") + "</script>");
    Words line = {"chromium",
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync",
                  "--user-data-dir=" + folder / "browser",
                  "--dump-dom",
                  "file://" + copy};
    if (::geteuid() == 0)
      line.emplace_back("--no-sandbox");  // it refuses to start as root otherwise
    const std::string dom = Child(line, "/").wait().out;
    const auto start = dom.find("<title>") + 7;
    return Json::parse(percent_decoded(dom.substr(start, dom.find("</title>") - start)));
  }
};

TEST_F(Pages, WorkOfflineOnAPhoneAndKeepStudentsTextAsText) {
  if (run_shell("command -v chromium").status != 0) {
    ASSERT_EQ(std::getenv("PEDRA_TEST_SKIP_NOTHING"), nullptr);
    GTEST_SKIP() << "chromium is not installed";
  }
  const std::string markup = "<img src=x class=planted>{{title}}";
  const std::string examples = PEDRA_SOURCE_DIR "/testsets/examples/";
  folder.write("class/Três #1.c",
               student({"EACH if (m == 2 && n == 3 && position == 1) position = 0"}));
  folder.write("class/" + markup + "/a.c", "#error </pre></script>" + markup + "\n");
  folder.write("class/noisy.c", student({"PRINT fputs(\"" + markup + "\\n\", out)"}));
  ASSERT_EQ(run_shell("cp -r '" + examples + "example-right' right; cp -r '" + examples +
                          "example-copied' copied; sed -i 's|^ *int salto|/* " + markup +
                          " */&|' copied/tp3.c",
                      folder / "class")
                .status,
            0);
  write_assignment();
  ASSERT_EQ(
      run_pedra({"grade", "class", "-o", "out", "--assignment", "a.yaml"}, folder.path()).status,
      0);

  const Json index = inspect("out/index.html");
  const Json drawn = inspect("out/reports/Três _1.html");
  const Json noisy = inspect("out/reports/noisy.html");
  const Json broken = inspect("out/reports/_img src=x class=planted_{{title}}.html");
  for (const Json& page : {index, drawn, noisy, broken}) {
    EXPECT_EQ(page["planted"], 0);
    EXPECT_EQ(page["fetches"], 0);
    EXPECT_EQ(page["overflow"], 0);
  }
  for (const Json& page : {index, noisy, broken}) EXPECT_THAT(page["text"], HasSubstr(markup));

  EXPECT_EQ(index["headings"][0], "Needs a look");
  EXPECT_GE(index["passages"], 2);
  EXPECT_EQ(index["links"].size(), 10U);  // each student's report and files
  for (const Json& link : index["links"])
    EXPECT_TRUE(std::filesystem::exists(link.get<std::string>())) << link;
  EXPECT_EQ(index["rising"][2], "Três #1 (Três _1)");
  EXPECT_EQ(index["rising"][4], "right");
  EXPECT_EQ(index["falling"][0], "copied");
  EXPECT_EQ(index["found"], Json::array({"Três #1 (Três _1)"}));
  EXPECT_THAT(drawn["stone"], ::testing::StartsWith("aaa"));
  EXPECT_THAT(drawn["pattern"], ::testing::StartsWith("aa"));
}

}  // namespace
}  // namespace pedra::testing
