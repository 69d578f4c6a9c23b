#include <thread>

#include "judge/basics/text/ascii.h"
#include "judge/output/json.h"
#include "judge/server/actions/uploads.h"
#include "visiting.h"

namespace pedra::judge::server {
namespace {

class Routes : public Visiting {
 protected:
  void SetUp() override {
    Course::SetUp();
    if (HasFatalFailure()) return;
    post("seed: 987654321987\ndeadline: 2099-01-01 UTC\nteams: true");
    site.emplace(*database, SiteSettings());
    teacher = enrol("teacher", Role::instructor);
    mate = enrol("example-mate");
    Session open = session();
    for (const auto& [person, team] : {std::pair(&one, "a"), {&mate, "A"}, {&two, "b"}}) {
      person->team = team;
      save_person(open, *person);
    }
    owned = upload(one, "private source");
    // It fails on long texts, and prints them.
    report = grade_fake(
        [](const std::vector<Case>& cases, std::size_t index) {
          return cases[index].text.size() > 3 ? cases[index].text : right_program()(cases, index);
        },
        stored.exam());
    grade_all();
  }

  void grade_all() {
    while (const auto job = claim_job(*database, "here", 1h))
      finish(*database, *job, report, {{"a.c", 1, "private source\n"}},
             {{"r.pdf", {.content = "%PDF private source"}}});
  }

  // About the first student's work.
  std::string target_for(const Route& route) const {
    std::string target(route.pattern);
    for (const auto& [name, value] : Fields{{"{assignment}", "stones"},
                                            {"{submission}", std::to_string(owned)},
                                            {"{student}", one.id},
                                            {"{script}", "site.js"},
                                            {"{pdf}", "1"},
                                            {"{picture}", "a.png"},
                                            {"{batch}", "1"},
                                            {"{token}", "unknown"}})
      target = replaced(target, name, value);
    return target;
  }

  Person teacher;
  Person mate;  // in the first student's team
  Key owned = 0;
  Report report;
};
ON_BOTH_DATABASES(Routes);

TEST_P(Routes, EachAnswersEveryKindOfCallerAsItShould) {
  // A stranger, another team, a teammate, the sender, an assistant and an instructor.
  const std::map<std::string, std::array<int, 6>> expected = {
      {"GET /healthz", {200, 200, 200, 200, 200, 200}},
      {"GET /scripts/{script}", {200, 200, 200, 200, 200, 200}},
      {"GET /sign-in/{token}", {401, 401, 401, 401, 401, 401}},
      {"POST /sign-in/{token}", {403, 401, 401, 401, 401, 401}},
      {"POST /sign-out", {401, 303, 303, 303, 303, 303}},
      {"GET /login", {303, 303, 303, 303, 303, 303}},
      {"GET /", {200, 200, 200, 200, 200, 200}},
      {"POST /", {403, 400, 400, 400, 400, 400}},
      {"GET /session", {401, 200, 200, 200, 200, 200}},
      {"GET /assignments/{assignment}/pictures/{picture}", {401, 404, 404, 404, 404, 404}},
      {"GET /assignments/{assignment}/sample", {401, 200, 200, 200, 200, 200}},
      {"GET /submissions/{submission}/try", {401, 404, 200, 200, 200, 200}},
      {"POST /submissions/{submission}/try", {401, 404, 400, 400, 400, 400}},
      {"GET /assignments/{assignment}/mark", {401, 403, 403, 403, 303, 303}},
      {"GET /assignments/{assignment}/comments", {401, 403, 403, 403, 200, 200}},
      {"POST /assignments/{assignment}/comments", {401, 403, 403, 403, 303, 303}},
      {"GET /history", {401, 403, 403, 403, 200, 200}},
      {"POST /history", {401, 403, 403, 403, 400, 400}},
      {"GET /assignments/{assignment}/extensions", {401, 403, 403, 403, 403, 200}},
      {"POST /assignments/{assignment}/extensions", {401, 403, 403, 403, 403, 400}},
      {"GET /assignments/{assignment}/tests", {401, 403, 403, 403, 403, 200}},
      {"GET /links/{batch}", {401, 403, 403, 403, 403, 200}},
      {"GET /account", {401, 200, 200, 200, 200, 200}},
      {"POST /account", {401, 400, 400, 400, 400, 400}},
      {"GET /assignments/{assignment}", {401, 200, 200, 200, 200, 200}},
      {"POST /assignments/{assignment}", {401, 303, 303, 303, 303, 303}},
      {"GET /assignments/{assignment}/statement.pdf", {401, 404, 404, 404, 404, 404}},
      {"GET /submissions/{submission}", {401, 404, 200, 200, 200, 200}},
      {"GET /submissions/{submission}/source", {401, 404, 200, 200, 200, 200}},
      {"GET /submissions/{submission}/compare", {401, 404, 200, 200, 200, 200}},
      {"GET /submissions/{submission}/file", {401, 404, 200, 200, 200, 200}},
      {"GET /submissions/{submission}/pdfs/{pdf}", {401, 404, 200, 200, 200, 200}},
      {"POST /submissions/{submission}/regrade", {401, 403, 403, 403, 303, 303}},
      {"GET /assignments/{assignment}/class", {401, 403, 403, 403, 200, 200}},
      {"GET /assignments/{assignment}/grades.csv", {401, 403, 403, 403, 200, 200}},
      {"GET /assignments/{assignment}/sources.zip", {401, 403, 403, 403, 200, 200}},
      {"GET /assignments/{assignment}/students/{student}", {401, 403, 403, 403, 200, 200}},
      {"GET /assignments/{assignment}/students/{student}/marks", {401, 403, 403, 403, 200, 200}},
      {"POST /assignments/{assignment}/worksheet", {401, 403, 403, 403, 400, 400}},
      {"POST /assignments/{assignment}/students/{student}/marks", {401, 403, 403, 403, 303, 303}},
      {"GET /gradebook", {401, 403, 403, 403, 200, 200}},
      {"GET /gradebook.csv", {401, 403, 403, 403, 200, 200}},
      {"POST /assignments/{assignment}/students/{student}", {401, 403, 403, 403, 403, 303}},
      {"GET /assignments/{assignment}/regrade", {401, 403, 403, 403, 403, 200}},
      {"POST /assignments/{assignment}/regrade", {401, 403, 403, 403, 403, 303}},
      {"POST /assignments/{assignment}/release", {401, 403, 403, 403, 403, 303}},
      {"GET /new-assignment", {401, 403, 403, 403, 403, 200}},
      {"POST /new-assignment", {401, 403, 403, 403, 403, 400}},
      {"GET /assignments/{assignment}/edit", {401, 403, 403, 403, 403, 200}},
      {"POST /assignments/{assignment}/edit", {401, 403, 403, 403, 403, 303}},
      {"POST /assignments/{assignment}/publish", {401, 403, 403, 403, 403, 303}},
      {"GET /assignments/{assignment}/remove", {401, 403, 403, 403, 403, 200}},
      {"POST /assignments/{assignment}/remove", {401, 403, 403, 403, 403, 400}},
      {"GET /people", {401, 403, 403, 403, 403, 200}},
      {"POST /people", {401, 403, 403, 403, 403, 400}},
      {"GET /people/{student}", {401, 403, 403, 403, 403, 200}},
      {"POST /people/{student}", {401, 403, 403, 403, 403, 303}},
      {"POST /roster", {401, 403, 403, 403, 403, 400}},
      {"GET /links", {401, 403, 403, 403, 403, 200}},
      {"POST /links", {401, 403, 403, 403, 403, 303}},
      {"GET /backup", {401, 403, 403, 403, 403, 200}},
      {"GET /api/v1/assignments", {401, 200, 200, 200, 200, 200}},
      {"GET /api/v1/assignments/{assignment}/grades", {401, 200, 200, 200, 200, 200}},
      {"GET /api/v1/submissions", {401, 200, 200, 200, 200, 200}},
      {"POST /api/v1/submissions", {401, 201, 201, 201, 201, 201}},
      {"GET /api/v1/submissions/{submission}", {401, 404, 200, 200, 200, 200}},
      {"GET /api/v1/submissions/{submission}/file", {401, 404, 200, 200, 200, 200}},
      {"POST /api/v1/submissions/{submission}/regrade", {401, 403, 403, 403, 202, 202}}};
  ASSERT_EQ(routes().size(), expected.size());
  const Person assistant = enrol("assistant", Role::assistant);
  for (const Route& route : routes()) {
    const std::string name = std::string(route.method) + " " + std::string(route.pattern);
    const std::array callers = {Caller{new_token(), new_token()},
                                signed_in(two),
                                signed_in(mate),
                                signed_in(one),
                                signed_in(assistant),
                                signed_in(teacher)};
    for (std::size_t i = 0; i < callers.size(); ++i) {
      SCOPED_TRACE(name + " as caller " + std::to_string(i));
      const Response response = ask(callers[i], std::string(route.method), target_for(route),
                                    multipart(fields_of(callers[i])));
      EXPECT_EQ(response.status, expected.at(name)[i])
          << response.body.substr(response.body.find("<main") + 1);
      EXPECT_EQ(header_in(response, "X-Content-Type-Options"), "nosniff");
      if (i < 2)
        EXPECT_FALSE(contains(response.body, one.id) || contains(response.body, "private source"));
      if (i < 5) EXPECT_FALSE(contains(response.body, "987654321987"));
    }
    grade_all();
  }
}

TEST_P(Routes, NoneShowsAStudentAnAssignmentBeforeItIsPublishedAndOpens) {
  for (const bool is_published : {true, false}) {
    post(std::string("seed: 987654321987\ntitle: Secret title\n") +
         (is_published ? "opens: 2099-01-01 UTC" : ""));
    {
      Session open = session();
      set_published(open, stored.key, is_published);
    }
    for (const Route& route : routes()) {
      const Caller caller = signed_in(one);
      const std::string target = target_for(route);
      const Response response =
          ask(caller, std::string(route.method), target, multipart(fields_of(caller)));
      const bool is_about_it =
          contains(target, "stones") || contains(target, "submissions/") || route.takes_upload;
      EXPECT_TRUE(is_about_it ? response.status == 403 || response.status == 404
                              : !contains(response.body, "stones"))
          << target;
      EXPECT_THAT(response.body, Not(HasSubstr("Secret title")));
    }
    EXPECT_THAT(ask(signed_in(teacher), "GET", "/assignments/stones").body,
                HasSubstr("Secret title"));
  }
  EXPECT_EQ(count("submissions"), 1);
}

TEST_P(Routes, LeaveASubmissionWithThoseWhoWereInTheTeam) {
  const auto sees = [&](const Person& person, Key key) {
    const Caller caller = signed_in(person);
    const bool opens =
        ask(caller, "GET", "/submissions/" + std::to_string(key) + "/file").status == 200;
    EXPECT_EQ(
        contains(ask(caller, "GET", "/api/v1/submissions").body, "\"id\": " + std::to_string(key)),
        opens);
    return opens;
  };
  const Key of_b = upload(two);
  mate.team = "b";
  Session open = session();
  save_person(open, mate);
  const Key later_of_a = upload(one);
  const Key later_of_b = upload(two);
  EXPECT_THAT((std::vector{sees(mate, owned), sees(mate, later_of_b), sees(mate, later_of_a),
                           sees(mate, of_b), sees(two, owned)}),
              ElementsAre(true, true, false, false, false));
  post("seed: 987654321987");
  EXPECT_FALSE(sees(mate, owned));
}

TEST_P(Routes, ShowAnUploadedPdfOnlyInAnOriginOfItsOwn) {
  const Response pdf =
      ask(signed_in(teacher), "GET", "/submissions/" + std::to_string(owned) + "/pdfs/1");
  EXPECT_EQ(std::pair(pdf.type, header_in(pdf, "Content-Security-Policy")),
            std::pair(std::string("application/pdf"), std::string("sandbox")));
}

TEST_P(Routes, ShowAStoredFunctionsSignaturesAndSampleCalls) {
  post("program: {function: 'search(text, pattern)'}");
  const std::string page = ask(signed_in(one), "GET", "/assignments/stones").body;
  EXPECT_THAT(page, HasSubstr("fn search(text: &amp;str, pattern: &amp;str) -&gt; i32"));
  EXPECT_THAT(page, HasSubstr("search(&quot;"));
  EXPECT_THAT(page, HasSubstr("or -1 if none does"));
  EXPECT_THAT(page, Not(HasSubstr("pedra-calls")));
}

TEST_P(Routes, BelieveAProxyOnlyWithItsSecret) {
  const auto who = [&](const std::string& identity, const std::string& secret,
                       const std::string& target = "/assignments/stones") {
    return ask({}, "GET", target, "", {{"x-user", identity}, {"pedra-proxy-secret", secret}});
  };
  EXPECT_EQ(who(one.id, "").status, 401);
  site.emplace(*database, SiteSettings{.proxy = Proxy{"x-user", "the secret"}});
  one.email = "one@example.edu";
  two.email = mate.email = "shared@example.edu";
  teacher.is_dropped = true;
  Session open = session();
  for (const Person& person : {one, two, mate, teacher}) save_person(open, person);
  for (const char* identity : {"example-one", "EXAMPLE-ONE", "One@Example.edu"})
    EXPECT_THAT(who(identity, "the secret").body, HasSubstr("<span>" + one.name));
  for (const char* identity :
       {"", "nobody", "shared@example.edu", "teacher", "example-one, example-two"})
    EXPECT_EQ(who(identity, "the secret").status, 401) << identity;
  EXPECT_EQ(who(one.id, "").status + who(one.id, "the secre").status, 2 * 401);
  EXPECT_EQ(who(one.id, "the secret", "/api/v1/submissions").status, 401);

  const std::string page = who(one.id, "the secret").body;
  const Fields token = {{"form_token", page.substr(page.find("form_token\" value=\"") + 19, 64)}};
  const auto send = [&](const Person& person, const Fields& fields) {
    return ask({}, "POST", "/assignments/stones", multipart(fields),
               {{"x-user", person.id}, {"pedra-proxy-secret", "the secret"}})
        .status;
  };
  EXPECT_THAT((std::vector{send(two, token), send(one, fields_of({})), send(one, token)}),
              ElementsAre(403, 403, 303));
  EXPECT_EQ(ask(signed_in(two), "GET", "/assignments/stones").status, 200);

  EXPECT_THAT(who(one.id, "the secret", "/account").body,
              ::testing::AllOf(HasSubstr("Make a token"), Not(HasSubstr("type=\"password"))));
  revoke(open, one.key);
  EXPECT_EQ(who(one.id, "the secret").status, 401);
  link_for(one);
  EXPECT_EQ(who(one.id, "the secret").status, 200);
}

TEST_P(Routes, ListOnlyAStudentsOwnWhateverIsAsked) {
  const Caller other = signed_in(two);
  EXPECT_EQ(ask(other, "GET", "/api/v1/submissions?student=example-one").status, 404);
  EXPECT_THAT(ask(other, "GET", "/api/v1/submissions?assignment=stones&after=0").body,
              HasSubstr("\"submissions\": []"));
  EXPECT_EQ(ask(other, "GET", "/submissions/" + std::to_string(owned)).body,
            ask(other, "GET", "/submissions/999").body);
  EXPECT_THAT(ask(signed_in(teacher), "GET", "/api/v1/submissions?student=example-one").body,
              HasSubstr("example-one.c"));
}

TEST_P(Routes, TakeNoCookieForTheApiAndNoFormFromElsewhere) {
  const Caller caller = signed_in(teacher);
  for (const Route& route : routes()) {
    const std::string method(route.method);
    const std::string target = target_for(route);
    SCOPED_TRACE(method + " " + target);
    if (target.starts_with("/api/")) {
      EXPECT_EQ(ask({"", caller.cookie}, method, target).status, 401);
    } else if (method == "POST") {
      EXPECT_EQ(ask(caller, method, target, multipart({})).status, 403);
      EXPECT_EQ(ask(caller, method, target, multipart(fields_of(signed_in(two)))).status, 403);
      EXPECT_EQ(ask(caller, method, target, multipart(fields_of(caller)),
                    {{"sec-fetch-site", "same-site"}})
                    .status,
                403);
    }
  }
  EXPECT_EQ(count("jobs") + count("decisions") + count("releases"), 0);
}

TEST_P(Routes, ShowAStudentNoHiddenCaseAtAnyLevelOfFeedback) {
  std::string hidden;
  for (const GroupReport& group : report.strategies[0].groups) {
    if (group.failure && group.failure->details.at("text").size() > hidden.size())
      hidden = group.failure->details.at("text");
  }
  ASSERT_GE(hidden.size(), 12U);
  const std::string shrunk =
      report.strategies[0].counterexamples.at(0).observation.english.substr(0, 15);
  const Caller owner = signed_in(one);
  const Caller instructor = signed_in(teacher);
  for (const std::string level : {"full", "counterexample", "score"}) {
    ASSERT_EQ(post("seed: 987654321987\nfeedback: " + level), 0U);
    for (const std::string prefix : {"/submissions/", "/api/v1/submissions/"}) {
      const std::string target = prefix + std::to_string(owned);
      EXPECT_THAT(ask(owner, "GET", target).body, Not(HasSubstr(hidden)));
      EXPECT_EQ(contains(ask(owner, "GET", target).body, shrunk), level != "score");
      EXPECT_THAT(ask(instructor, "GET", target).body, HasSubstr(hidden));
    }
  }
}

TEST_P(Routes, RefuseABadUploadAndKeepNothingOfIt) {
  const Caller caller = signed_in(two);
  const Fields fields = {{"assignment", "stones"}};
  for (const auto& [status, body] : std::vector<std::pair<int, std::string>>{
           {400, multipart({})},
           {404, multipart({{"assignment", "\xff"}})},
           {400, multipart(fields, "")},
           {400, multipart(fields, "a.c", "")},
           {400, multipart(fields).substr(0, 130)},
           {400, replaced(multipart(fields), "--B--", multipart({}))},  // one name twice
           {413, multipart(fields, "a.c", std::string(largest_upload.count + 1, 'x'))}}) {
    const Response response = ask(caller, "POST", "/api/v1/submissions", body);
    EXPECT_EQ(response.status, status) << response.body;
    EXPECT_THAT(response.body, HasSubstr("\"error\": \""));
  }
  EXPECT_EQ(ask(caller, "POST", "/api/v1/submissions", "{}", {{"content-type", "application/json"}})
                .status,
            415);
  EXPECT_EQ(header_in(ask(caller, "DELETE", "/api/v1/submissions"), "Allow"), "GET, POST");
  session().connection().run("UPDATE submissions SET size = $1", Record{most_uploaded.count});
  EXPECT_EQ(ask(signed_in(one), "POST", "/api/v1/submissions", multipart(fields)).status, 413);
  EXPECT_EQ(count("submissions"), 1);
}

TEST_P(Routes, ChargeNobodyForAWaitForTheDatabase) {
  const Caller caller = signed_in(two);
  Instant freed;
  std::jthread asking;
  // Holds every connection while the upload arrives.
  const std::function<void(int)> hog = [&](int left) {
    const Session held = session();
    if (left > 1) return hog(left - 1);
    std::atomic<bool> started = false;
    asking = std::jthread([&] {
      started = true;
      ask(caller, "POST", "/api/v1/submissions", multipart(fields_of(caller)));
    });
    while (!started) std::this_thread::yield();
    std::this_thread::sleep_for(1s);
    freed = now();
  };
  hog(12);
  asking.join();
  EXPECT_LT(submission(owned + 1).at, freed);
}

TEST_P(Routes, CountADownloadUntilItIsSent) {
  const Caller caller = signed_in(one);
  const auto download = [&] {
    return ask(caller, "GET", "/submissions/" + std::to_string(owned) + "/file");
  };
  std::vector<Response> unsent(rate_of(Use::request).in_progress);
  for (Response& response : unsent) response = download();
  EXPECT_EQ(download().status, 429);
  unsent.pop_back();
  EXPECT_EQ(download().body, "private source");
}

TEST_P(Routes, TakeTheInstructorsDecisionsAndRefuseUnclearOnes) {
  const Caller caller = signed_in(teacher);
  const auto save = [&](Fields fields) {
    fields.merge(fields_of(caller));
    return ask(caller, "POST", "/assignments/stones/students/example-one", multipart(fields))
        .status;
  };
  for (const Fields& unclear : std::vector<Fields>{{{"extension", "02/01/2099"}},
                                                   {{"extension", "2098-01-01"}},
                                                   {{"score", "50"}},
                                                   {{"score", "101"}, {"note", "x"}}})
    EXPECT_EQ(save(unclear), 400);
  Fields typed = fields_of(caller);
  typed["extension"] = "tomorrow";
  EXPECT_THAT(
      ask(caller, "POST", "/assignments/stones/students/example-one", multipart(typed)).body,
      HasSubstr("value=\"tomorrow\""));
  EXPECT_EQ(save({{"extension", "2099-01-02"}, {"score", "72,5"}, {"note", "<b>{{title}}"}}), 303);
  const std::string page =
      ask(signed_in(one), "GET", "/assignments/stones", "", {{"accept-language", "pt-BR"}}).body;
  for (const char* part :
       {"Prazo: 2 de janeiro de 2099, 23:59 (UTC+00:00)", "Nota: 72,5 / 100", "&lt;b&gt;{{title}}"})
    EXPECT_THAT(page, HasSubstr(part));
  EXPECT_THAT(ask(signed_in(mate), "GET", "/assignments/stones").body, HasSubstr("72.5 / 100"));
  EXPECT_THAT(ask(signed_in(two), "GET", "/assignments/stones").body,
              HasSubstr("Due by 1 January 2099"));
  post("seed: 987654321987\ndeadline: 2099-06-01 UTC");
  EXPECT_EQ(save({{"extension", "2099-01-02T23:59"}, {"score", "80"}, {"note", "x"}}), 303);
}

}  // namespace
}  // namespace pedra::judge::server
