#include <sys/socket.h>

#include <thread>

#include "course.h"
#include "judge/server/http/conversation.h"
#include "judge/server/http/fields.h"
#include "judge/server/site/rate_limits.h"

namespace pedra::judge::server {
namespace {

using ::testing::EndsWith;
using ::testing::StartsWith;

enum class Then { leaves, stalls, drips };

// All that a server which echoes bodies of up to 100 bytes says to a client that sends these.
std::string reply_to(const std::string& bytes, Then then = Then::leaves) {
  std::array<int, 2> ends{};
  EXPECT_EQ(::socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()), 0);
  const sandbox::Descriptor client(ends[0]);
  const std::jthread server([&, end = sandbox::Descriptor(ends[1])] {
    const auto wait = then == Then::leaves ? 60'000ms : 100ms;
    converse(end.get(),
             [](const Request& request) {
               return Response{.body = "<" + request.read_body({100}) + ">"};
             },
             {wait, wait});
    ::shutdown(end.get(), SHUT_RDWR);
  });
  ::send(client.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
  if (then == Then::leaves) ::shutdown(client.get(), SHUT_WR);
  std::array<char, 4096> buffer{};
  for (int drops = 0; then == Then::drips && drops < 90; ++drops) {
    if (::recv(client.get(), buffer.data(), 1, MSG_PEEK | MSG_DONTWAIT) >= 0) break;
    ::send(client.get(), "x", 1, MSG_NOSIGNAL);
    std::this_thread::sleep_for(50ms);
  }
  std::string reply;
  for (ssize_t size = 0; (size = ::read(client.get(), buffer.data(), buffer.size())) > 0;)
    reply.append(buffer.data(), size);
  return reply;
}

const std::string opening = "POST / HTTP/1.1\r\nHost: a\r\n";
const std::string chunked = opening + "Transfer-Encoding: chunked\r\n\r\n";

TEST(Http, AnswersEachRequestOnAConnection) {
  EXPECT_THAT(reply_to(opening + "Content-Length: 2\r\n\r\nab" + chunked +
                       "1\r\nc\r\n2\r\nde\r\n0\r\n\r\nHEAD / HTTP/1.0\r\n\r\n"),
              ::testing::MatchesRegex(
                  ".*\r\n<ab>HTTP.*\r\n<cde>HTTP.*Length: 2\r\nConnection: close\r\n\r\n"));
}

TEST(Http, ReadsARequestThatArrivesByteByByte) {
  for (const std::string body : {"", "ab"}) {
    std::array<int, 2> ends{};
    ASSERT_EQ(::socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends.data()), 0);
    const sandbox::Descriptor client(ends[0]);
    const sandbox::Descriptor server(ends[1]);
    for (const char byte : chunked + (body.empty() ? "" : "2\r\nab\r\n") + "0\r\n\r\n")
      ::send(client.get(), &byte, 1, MSG_DONTWAIT);
    ::shutdown(client.get(), SHUT_WR);
    std::optional<std::string> read;
    converse(server.get(),
             [&](const Request& request) {
               read = request.read_body({100});
               return Response();
             },
             {});
    EXPECT_EQ(read, body);
  }
}

TEST(Http, AsksForABodyOnlyIfItWillTakeIt) {
  const std::string expecting = opening + "Expect: 100-continue\r\nContent-Length: ";
  EXPECT_THAT(reply_to(expecting + "100\r\n\r\n" + std::string(100, 'x')),
              ::testing::AllOf(StartsWith("HTTP/1.1 100"), EndsWith("x>")));
  EXPECT_THAT(reply_to(expecting + "101\r\n\r\n"), StartsWith("HTTP/1.1 413"));
}

TEST(Http, NamesTheLimitThatWasBroken) {
  std::string many_headers = opening;
  while (many_headers.size() < 17'000) many_headers += "A: b\r\n";
  for (const std::string& large : {many_headers + "\r\n", "GET /" + std::string(17'000, 'a')})
    EXPECT_THAT(reply_to(large), ::testing::AllOf(StartsWith("HTTP/1.1 431"), HasSubstr("16 KiB")));
  EXPECT_THAT(reply_to(opening + "A: " + std::string(16'000, 'a') + "\r\n\r\n"), EndsWith("<>"));
  EXPECT_THAT(reply_to(chunked + "ff\r\n" + std::string(255, 'x') + "\r\n0\r\n\r\n"),
              StartsWith("HTTP/1.1 413"));
  EXPECT_THAT(reply_to(chunked + "1;" + std::string(40'000, 'x')), StartsWith("HTTP/1.1 400"));
}

TEST(Http, GivesUpOnSlowClients) {
  for (const Then then : {Then::stalls, Then::drips}) {
    EXPECT_THAT(reply_to(opening + "A: ", then),
                ::testing::AllOf(StartsWith("HTTP/1.1 408"), HasSubstr("headers took")));
    EXPECT_THAT(reply_to(opening + "Content-Length: 50\r\n\r\n", then),
                ::testing::AllOf(StartsWith("HTTP/1.1 408"), HasSubstr("10 KiB a second")));
  }
  EXPECT_EQ(reply_to("", Then::stalls), "");
}

TEST(Http, RefusesWhatIsCutShortOrCouldBeReadTwoWays) {
  for (const std::string& bytes :
       {std::string("\x16\x03\x01 nonsense\r\n\r\n"), opening + "Content-Length: 5\r\n\r\nab",
        opening + "Content-Length: 1\r\nContent-Length: 2\r\n\r\nab",
        opening + "Content-Length: -1\r\n\r\n",
        opening + "Transfer-Encoding: chunked\r\nContent-Length: 5\r\n\r\n0\r\n\r\n",
        opening + "Transfer-Encoding: gzip\r\n\r\n"})
    EXPECT_THAT(reply_to(bytes),
                ::testing::AllOf(StartsWith("HTTP/1.1 400"), Not(HasSubstr("200 OK"))))
        << bytes;
}

TEST(Fields, AreReadAsBrowsersSendThem) {
  const Target target = parse_target("/a%2Fb//%c3%a7+%4?x=1+%26&y&%=%zz%41");
  EXPECT_THAT(target.path, ElementsAre("a/b", "ç+%4"));
  EXPECT_EQ(target.query, (Fields{{"x", "1 &"}, {"y", ""}, {"%", "%zzA"}}));
  EXPECT_EQ(cookie_named("xpedra=1; pedra=a=b; pedra=2", "pedra"), "a=b");
  EXPECT_EQ(preferred_language("fr, en;q=0.5, pt-PT;q=0.8"), Language::portuguese);
  EXPECT_EQ(preferred_language("en-US,en;q=0.9,pt"), Language::english);
  EXPECT_EQ(preferred_language("de, pt;q=0"), std::nullopt);
}

TEST(Fields, OfAFormKeepTheFileWholeOrNotAtAll) {
  const std::string type = "Multipart/Form-Data; charset=utf-8; boundary=\"b;1\"";
  const std::string content("\r\n--b;\r\n\r\n\0--b;1\r\n", 18);
  const std::string body =
      "--b;1\r\nContent-Disposition: form-data; name=a\r\n\r\n\r\n"
      "--b;1\r\nContent-Type: x\r\ncontent-disposition: form-data; name=\"filename=\"; "
      "filename=\"C:\\tp;3.c\"\r\n\r\n" +
      content + "\r\n--b;1--";
  const Form form = parse_form(type, body);
  EXPECT_EQ(form.fields, (Fields{{"a", ""}}));
  EXPECT_EQ(form.files.at(0).content, content);
  EXPECT_EQ(plain_file_name(form.files[0].name), "tp;3.c");
  for (std::size_t size = 0; size < body.size(); ++size)
    EXPECT_THROW(parse_form(type, body.substr(0, size)), Rejection) << size;
}

TEST(Fields, GiveAFileAPlainName) {
  EXPECT_EQ(plain_file_name("../../solu\xe7\xe3o.zip"), "solução.zip");
  EXPECT_EQ(plain_file_name("a\r\nb.c"), "a_x0d_x0ab.c");
  EXPECT_EQ(plain_file_name(".."), "");
  EXPECT_THAT(plain_file_name(std::string(300, 'a') + ".tar.gz"),
              ::testing::AllOf(::testing::SizeIs(200), EndsWith(".tar.gz")));
}

TEST(RateLimits, AreEachVisitorsOwnAndComeBack) {
  RateLimits limits;
  const auto start = RateLimits::Clock::now();
  for (const auto& [kind, wait] : std::map<Use, std::string>{
           {Use::request, "in 1 s"}, {Use::upload, "in 6 s"}, {Use::password, "in 60 s"}}) {
    const Use use = kind;
    const Rate rate = rate_of(use);
    for (int i = 0; i < rate.burst; ++i) limits.start("one", use, start);
    // Others come and are forgotten, and a refused try makes the wait no longer.
    for (int i = 0; i < 50; ++i) {
      limits.start("passer-by " + std::to_string(i), use, start);
      EXPECT_THAT([&] { limits.start("one", use, start); },
                  ThrowsMessage<Rejection>(HasSubstr(wait)));
    }
    limits.start("one", use, start + rate.interval);

    std::vector<std::shared_ptr<void>> in_progress(rate.in_progress);
    for (auto& request : in_progress) request = limits.start("two", use, start);
    EXPECT_THROW(limits.start("two", use, start), Rejection);
    in_progress.pop_back();
    limits.start("two", use, start);
  }
}

}  // namespace
}  // namespace pedra::judge::server
