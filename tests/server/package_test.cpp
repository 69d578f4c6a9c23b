// A package and a folder of tests, uploaded and stored.
#include "packing.h"
#include "visiting.h"

namespace pedra::judge::server {
namespace {

class UploadedTests : public Visiting {
 protected:
  Response post(const std::string& name, const std::vector<pedra::testing::Packed>& files) {
    site.emplace(*database, SiteSettings());
    teacher = signed_in(enrol("teacher-" + name, Role::instructor));
    Fields fields = fields_of(teacher);
    fields["name"] = name;
    return ask(teacher, "POST", "/new-assignment",
               replaced(multipart(fields, "a.zip", pedra::testing::pack(".zip", files)),
                        "name=file;", "name=files;"));
  }

  Caller teacher;
};
ON_BOTH_DATABASES(UploadedTests);

TEST_P(UploadedTests, KeepTheirAnswersAndShowOnlyASampleThatIsOne) {
  const Response saved = post("sum", {{"sum/problem.yaml", "name: A sum\nlimits: {code: 1}"},
                                      {"sum/problem_statement/problem.tex", "Add \\emph{them}."},
                                      {"sum/data/sample/1.in", "shown"},
                                      {"sum/data/sample/1.ans", "1"},
                                      {"sum/data/secret/1.in", "../sample/1.in", S_IFLNK},
                                      {"sum/data/secret/1.ans", "2"}});
  EXPECT_EQ(header_in(saved, "Location"), "/assignments/sum/edit") << saved.body;
  EXPECT_THAT(ask(teacher, "GET", "/assignments/sum/edit").body, HasSubstr("Pedra does not use"));
  for (const char* words : {"A sum", "<em>them</em>", "shown"})
    EXPECT_THAT(ask(teacher, "GET", "/assignments/sum").body, HasSubstr(words));
  const Key key = database->ask(find_assignment, "sum").value().key;
  const Group group = database->ask(assignment_with_tests, key, nullptr).exam().groups.at(0);
  EXPECT_EQ(group.samples, 1U);
  EXPECT_EQ(group.tests.at(1).answers.at(0), "2");

  EXPECT_EQ(post("bare", {{"in1.txt", "SECRET"}, {"out1.txt", "SECRET"}}).status, 303);
  for (const char* target : {"/assignments/bare", "/api/v1/assignments"})
    EXPECT_THAT(ask(teacher, "GET", target).body,
                ::testing::AllOf(HasSubstr("bare"), ::testing::Not(HasSubstr("SECRET"))));
}

}  // namespace
}  // namespace pedra::judge::server
