// Links, passwords and API tokens.
#include "judge/basics/text/ascii.h"
#include "visiting.h"

namespace pedra::judge::server {
namespace {

const std::string secret = " an example, é ";

class SigningIn : public Visiting {
 protected:
  void SetUp() override {
    Course::SetUp();
    if (HasFatalFailure()) return;
    site.emplace(*database, SiteSettings());
    one.email = "one@example.edu";
    Session open = session();
    save_person(open, one);
  }

  Response send(const Caller& caller, const std::string& target, Fields fields,
                Fields headers = {}) {
    fields.merge(fields_of(caller));
    return ask(caller, "POST", target, multipart(fields), std::move(headers));
  }

  static Caller let_in_by(const Response& response) {
    EXPECT_EQ(response.status, 303);
    return {"", header_in(response, "Set-Cookie").erase(0, 6).substr(0, 48)};
  }

  Response accept(const std::string& link, const Caller& caller = {}) {
    return send(caller, "/sign-in/" + link, {{"password", secret}, {"again", secret}});
  }

  Response sign_in_as(const std::string& id, const std::string& password = secret,
                      Fields headers = {}) {
    return send({}, "/", {{"id", id}, {"password", password}}, std::move(headers));
  }

  bool is_in(const Caller& caller) { return ask(caller, "GET", "/account").status == 200; }
  bool opens_api(const std::string& token) {
    return ask({token}, "GET", "/api/v1/assignments").status == 200;
  }

  std::string make_token(const Caller& caller) {
    const std::string page = send(caller, "/account", {{"name", "<b>a script"}}).body;
    EXPECT_THAT(page, HasSubstr("&lt;b&gt;a script"));
    return page.substr(page.find("\"command\">") + 10, 48);
  }
};
ON_BOTH_DATABASES(SigningIn);

TEST_P(SigningIn, ALinkAsksForAPasswordAndIsATokenUntilThatSpendsIt) {
  const Caller earlier = signed_in(one);
  const std::string& link = earlier.link;
  const Response page = ask({}, "GET", "/sign-in/" + link);
  EXPECT_THAT(page.body, HasSubstr("Choose a password"));
  EXPECT_EQ(header_in(page, "Set-Cookie"), "");
  EXPECT_TRUE(opens_api(link) && is_in(earlier));

  const Response accepted = accept(link);
  EXPECT_THAT(header_in(accepted, "Set-Cookie"),
              ::testing::MatchesRegex(
                  "pedra=[0-9a-f]{48}; Path=/; Max-Age=2592000; HttpOnly; SameSite=Lax"));
  const Caller caller = let_in_by(accepted);
  EXPECT_TRUE(is_in(caller));
  EXPECT_FALSE(opens_api(link) || is_in(earlier));
  EXPECT_EQ(count("credentials WHERE kind = 'password' AND digest LIKE '%argon2id%'"), 1);

  send(caller, "/sign-out", {});
  EXPECT_FALSE(is_in(caller));
  EXPECT_EQ(ask({}, "GET", "/sign-in/" + link).status, 401);
  EXPECT_EQ(accept(link).status, 401);
}

TEST_P(SigningIn, APoorPasswordIsRefusedOnItsFormAndSpendsNothing) {
  const std::string link = link_for(one);
  for (const auto& [password, again, cause] : std::vector<std::array<std::string, 3>>{
           {"ééééééééé", "ééééééééé", "has at least 10"},
           {"Example-One", "Example-One", "Others know your id"},
           {"long enough 1", "long enough 2", "The two passwords differ"}}) {
    const Response response =
        send({}, "/sign-in/" + link, {{"password", password}, {"again", again}});
    EXPECT_EQ(response.status, 400);
    EXPECT_THAT(response.body, ::testing::AllOf(HasSubstr(cause), HasSubstr("name=\"again\""),
                                                Not(HasSubstr(password))));
  }
  EXPECT_TRUE(opens_api(link));
}

TEST_P(SigningIn, TakesAnIdOrAnEmailAndTheExactPassword) {
  accept(link_for(one));
  for (const char* id : {"example-one", " One@Example.edu "})
    EXPECT_THAT(ask(let_in_by(sign_in_as(id)), "GET", "/").body, HasSubstr(one.name));
  EXPECT_TRUE(is_in(let_in_by(sign_in_as(one.id, " an example, e\u0301 "))));
  for (const char* wrong : {"", "an example, é", " AN EXAMPLE, É ", "\xff"})
    EXPECT_EQ(sign_in_as(one.id, wrong).status, 400);
  EXPECT_EQ(sign_in_as(two.id, "").status, 400);
  EXPECT_EQ(sign_in_as(std::string("\xff\0", 2)).status, 400);
}

TEST_P(SigningIn, LimitsTriesAlikeForAnybodyAndSparesAKnownBrowser) {
  const Response accepted = accept(link_for(one));
  const std::string& cookie = accepted.headers.at(2).second;  // after the address and the session
  const std::string known = cookie.substr(0, cookie.find(';'));
  // All that a stranger sees, up to the first refusal. A right try is not counted.
  const auto answers = [&](const std::string& id) {
    std::vector<std::string> pages;
    for (int i = 0; i < rate_of(Use::password).burst; ++i) {
      const Response response = sign_in_as(id, "a guess");
      EXPECT_EQ(response.status, 400);
      pages.push_back(replaced(response.body, id, ""));
    }
    const Response refused = sign_in_as(id);
    EXPECT_EQ(refused.status, 429);
    EXPECT_THAT(refused.body, HasSubstr("name=\"password\""));
    EXPECT_LE(std::stoi(header_in(refused, "Retry-After")), 60);
    return pages;
  };
  let_in_by(sign_in_as(one.id));
  EXPECT_TRUE(answers(one.id) == answers("example-nobody"));
  EXPECT_EQ(sign_in_as("EXAMPLE-ONE").status, 429);
  EXPECT_EQ(
      sign_in_as(one.id, secret, {{"cookie", "pedra_known=" + digest_of_token("known ")}}).status,
      429);
  EXPECT_TRUE(is_in(let_in_by(sign_in_as(one.id, secret, {{"cookie", known}}))));
  EXPECT_TRUE(is_in(let_in_by(accepted)));
}

TEST_P(SigningIn, AnotherPersonsLinkSaysSoAndEndsThePresentSession) {
  const std::string link = link_for(one);
  const Caller other = signed_in(two);
  EXPECT_THAT(ask(other, "GET", "/sign-in/" + link).body,
              HasSubstr("You are signed in as Name of example-two."));
  EXPECT_THAT(ask(let_in_by(accept(link, other)), "GET", "/").body, HasSubstr(one.name));
  EXPECT_FALSE(is_in(other));
}

TEST_P(SigningIn, TakesNoFormFromAnotherSite) {
  site.emplace(*database, SiteSettings{.url = "http://pedra.example.edu"});
  accept(link_for(one));
  for (const auto& [headers, status] :
       std::map<Fields, int>{{{{"sec-fetch-site", "cross-site"}}, 403},
                             {{{"origin", "http://other.example.edu"}, {"host", "127.0.0.1"}}, 403},
                             {{{"origin", "null"}}, 403},
                             {{{"origin", "http://pedra.example.edu"}, {"host", "127.0.0.1"}}, 303},
                             {{{"origin", "http://10.0.0.1:80"}, {"host", "10.0.0.1:80"}}, 303}})
    EXPECT_EQ(sign_in_as(one.id, secret, headers).status, status);
}

TEST_P(SigningIn, APasswordChangesOnlyWithThePresentOneAndEndsOtherSessions) {
  const Caller here = let_in_by(accept(link_for(one)));
  const Caller elsewhere = let_in_by(sign_in_as(one.id));
  const std::string token = make_token(here);
  const std::string next = "another example";
  EXPECT_THAT(send(here, "/account", {{"password", next}, {"again", next}}).body,
              HasSubstr("not your current password"));
  EXPECT_TRUE(is_in(let_in_by(
      send(here, "/account", {{"current", secret}, {"password", next}, {"again", next}}))));
  EXPECT_FALSE(is_in(elsewhere));
  EXPECT_EQ(sign_in_as(one.id).status, 400);
  EXPECT_EQ(sign_in_as(one.id, next).status, 303);
  EXPECT_TRUE(opens_api(token));
}

TEST_P(SigningIn, ASessionFromBeforePasswordsCanChooseOneWhichSpendsTheLink) {
  const Caller caller = signed_in(one);
  let_in_by(send(caller, "/account", {{"password", secret}, {"again", secret}}));
  EXPECT_FALSE(opens_api(caller.link));
  EXPECT_EQ(sign_in_as(one.id).status, 303);
}

TEST_P(SigningIn, AnApiTokenOpensOnlyTheApiUntilItsOwnerEndsIt) {
  const Caller caller = signed_in(one);
  const std::string token = make_token(caller);
  const std::string kept = make_token(caller);
  EXPECT_THAT(ask(caller, "GET", "/account").body, Not(HasSubstr(token)));
  EXPECT_FALSE(is_in({token, token}));
  EXPECT_EQ(accept(token).status, 401);
  send(signed_in(two), "/account", {{"end", digest_of_token(token)}});
  EXPECT_TRUE(opens_api(token));
  send(caller, "/account", {{"end", digest_of_token(token)}});
  EXPECT_FALSE(opens_api(token));
  EXPECT_TRUE(opens_api(kept));
  for (int i = 1; i < 20; ++i) make_token(caller);
  EXPECT_THAT(send(caller, "/account", {{"name", "more"}}).body, HasSubstr("End one first"));
}

TEST_P(SigningIn, ANewInvitationEndsAllThatCameBefore) {
  const Caller caller = let_in_by(accept(link_for(one)));
  const std::string token = make_token(caller);
  const Caller teacher = signed_in(enrol("teacher", Role::instructor));
  const Response made = send(teacher, "/people/example-one", {{"change", "link"}});
  const std::string page = ask(teacher, "GET", header_in(made, "Location")).body;
  EXPECT_FALSE(is_in(caller) || opens_api(token));
  EXPECT_EQ(sign_in_as(one.id).status, 400);
  EXPECT_TRUE(is_in(let_in_by(accept(page.substr(page.find("/sign-in/") + 9, 48)))));
}

TEST_P(SigningIn, SomebodyWhoIsRevokedWhileTheirFormArrivesGetsNoToken) {
  const Caller caller = signed_in(one);
  const auto body = [&](Bytes) {
    Session open = session();
    revoke(open, one.key);
    return "name=x&form_token=" + fields_of(caller).at("form_token");
  };
  const Fields headers = {{"cookie", "pedra=" + caller.cookie},
                          {"content-type", "application/x-www-form-urlencoded"}};
  EXPECT_EQ(site->answer({"POST", "/account", headers, body}).status, 401);
  EXPECT_EQ(count("credentials"), 0);
}

}  // namespace
}  // namespace pedra::judge::server
