#include "judge/server/course/class_list.h"

#include "course.h"
#include "judge/server/course/class_view.h"
#include "judge/server/course/enrolment.h"
#include "judge/server/course/recognition.h"

namespace pedra::judge::server {
namespace {

std::string listed(const std::string& bytes) {
  std::string text;
  for (const Enrolled& one : read_class_list(bytes, "r.csv"))
    text += one.person.id + "|" + one.person.name + "|" + one.person.email + "|" + one.participant +
            "\n";
  return text;
}

TEST(ClassList, IsTheSameHoweverItWasSaved) {
  std::string wide = "\xff\xfe";
  for (const char byte : std::string("id\tname\r\n007\tExemplo Tr\xeas\r\n")) wide += {byte, '\0'};
  for (const std::string& bytes : {std::string("id,name\n007,Exemplo Três"), wide,
                                   std::string("Turma A\r\r Matr\xed"
                                               "cula ;NOME;Curso\r007 ; Exemplo  Tr\xeas;x\r;;\r"),
                                   std::string("\xef\xbb\xbfsep=;\nSobrenome;Nome;RA\nTre\u0302s;"
                                               "Exemplo;\"007\"\nSobrenome;Nome;RA\n")})
    EXPECT_EQ(listed(bytes), "007|Exemplo Três||\n") << bytes;
}

TEST(ClassList, KnowsMoodlesPeopleByEmailSinceTheirNumbersChange) {
  EXPECT_EQ(listed("Identificador,\"Nome completo\",\"Endereço de "
                   "email\",Nota\nParticipante12,Exemplo Um,Um@Example.edu,\n"),
            "um@example.edu|Exemplo Um|um@example.edu|12\n");
  EXPECT_EQ(listed("Identifier,Full name,Grade\nParticipant 12,Example One,\n"),
            "12|Example One||12\n");
}

TEST(ClassList, TakesCanvassAndBrazilianUniversitiesHeadings) {
  for (const char* bytes :
       {"Student,ID,Section\n    Points Possible,,\nConceição Zé,7,A\n\"Student, Test\",9,A",
        "Nº USP;Discente\n7;Conceição Zé", "N\xb0 USP;Nome\n7;Concei\xe7\xe3o Z\xe9"})
    EXPECT_EQ(listed(bytes), "7|Conceição Zé||\n") << bytes;
  EXPECT_EQ(listed("id,name\n1,Пример"), "1|Пример||\n");
}

TEST(ClassList, TakesTeamsFromThePlatformsColumnsAndNamesTheColumnsThatItLeaves) {
  const auto first = [](const char* bytes) { return read_class_list(bytes, "r.csv").front(); };
  EXPECT_EQ(first("id,name,Team Name\n101,Example One,Pair 1\n").person.team, "Pair 1");
  const Enrolled canvas =
      first("name,canvas_user_id,login_id,group_name\n\"One, Example\",4401,eone,Team 1\n");
  EXPECT_EQ(canvas.person.id + " " + canvas.person.team, "4401 Team 1");
  EXPECT_EQ(canvas.remark.english, "Columns that were not used: login_id.");
  const Enrolled moodle =
      first("\"First name\",\"Last name\",\"Email address\",Groups\nExample,One,a@x,Grupo 4\n");
  EXPECT_EQ(moodle.person.team, "Grupo 4");
  EXPECT_THAT(moodle.remark.english, ::testing::HasSubstr("any teacher"));
  EXPECT_THAT([&] { first("Identifier,\"Maximum Grade\"\n\"Participant 1\",\"a, b\"\n"); },
              ::testing::ThrowsMessage<BadInput>(::testing::Not(::testing::HasSubstr("quote"))));
}

TEST(ClassList, MakesNoTeamOfMoodlesListOfSeveralGroups) {
  const auto list = read_class_list("id,name,groups\n1,A,X\n2,B,\"Y, X\"\n3,C,\"P, Q\"", "r.csv");
  EXPECT_EQ(list.at(1).person.team, "");
  EXPECT_EQ(list.at(1).in_place_of_team, "Y, X");
  EXPECT_EQ(list.at(2).person.team, "P, Q");
}

TEST(ClassList, IsRefusedWithTheRowAndTheCause) {
  for (const auto& [bytes, cause] : std::map<std::string, std::string>{
           {"", "no row has the headings"},
           {"1,Example One\n", "no row has the headings"},
           {"id,name\n", "lists nobody"},
           {"PK\3\4", "save it as CSV"},
           {"id,name\na,One\nA,Two\n", "row 3: the id A is in row 2 too"},
           {"id,name\n,One\n", "row 2: One has no id"},
           {"id,name\n1\n", "row 2: 1 has no name"},
           {"id,name\n1,One, Example\n", "row 2 has more cells"},
           {"id;name\n2,02E+09;One\n", "has rounded the id"},
           {"id,name\n1,O\x1bne\n", "invisible character"},
           {"id,name,role\n1,One,observer", "row 2: \"observer\" is not one of"},
           {"id,name\n../1,One\n", "cannot be used"},
           {"id,name\n1,\"One\n", "a quote is not closed"}}) {
    EXPECT_THAT([text = bytes] { listed(text); }, ThrowsMessage<BadInput>(HasSubstr(cause)))
        << bytes;
  }
}

TEST(ClassList, TakesWordsForNoTeamAsNoTeam) {
  const auto team = [](const std::string& cell) {
    return read_class_list("id;name;team\n1;A;" + cell, "").at(0).person.team;
  };
  for (const char* cell : {"N/A",
                           "n.a.",
                           "#N/D",
                           "-",
                           "--",
                           "—",
                           "?",
                           "None",
                           "no team",
                           "(No groups)",
                           "Sem Grupo",
                           "sem dupla",
                           "Nenhum",
                           "Não tem",
                           "individual",
                           "Sozinho(a)",
                           "Grupo padrão",
                           "Default group",
                           "Not a member of any group, so unable to make submissions.",
                           "Member of more than one group, so unable to make submissions.",
                           "Não é membro de nenhum grupo, portanto não pode enviar.",
                           "Membro de mais de um grupo"})
    EXPECT_EQ(team(cell), "") << cell;
  for (const char* cell :
       {"A", "N", "0", "Grupo 1: Ana & Bia", "Sem Nome", "No Teammates", "Nautilus", "一"})
    EXPECT_EQ(team(cell), cell);
}

TEST(Teams, AreNotMadeByWordsThatAnEarlierImportStored) {
  EXPECT_FALSE(are_teammates({.team = "N/A"}, {.team = "N/A"}));
  EXPECT_TRUE(are_teammates({.team = "Ação"}, {.team = "acao"}));
}

// The ids of the rows' people, with "?" for nobody.
std::string recognised(const std::string& roster, const std::string& list) {
  std::vector<Person> people;
  for (const Enrolled& one : read_class_list(roster, "")) people.push_back(one.person);
  std::string ids;
  for (const Recognised& one : recognise(read_class_list(list, ""), people))
    ids += (one.person != nullptr ? one.person->id : "?") + " ";
  return ids;
}

TEST(Recognition, NeverTakesMoodlesNumberForSomebodyElsesId) {
  const std::string sheet =
      "Identifier,Full name\nParticipant 11,B\nParticipant 12,A\nParticipant 13,New\n";
  EXPECT_EQ(recognised("id,name\n11,A\n12,B\n13,C", sheet), "12 11 ? ");
}

TEST(Recognition, GoesByIdThenEmailThenANameThatOnlyOneHas) {
  const std::string roster = "id,name,email\n1,A,a@x\n2,B,\n3,Twin,\n4,Twin,\n5,E,e@x\n6,F,";
  EXPECT_EQ(recognised(roster,
                       "Identifier,Full name,ID number,Email address\n"
                       "Participant 1,Other,,A@X\nParticipant 2,b,,b@x\nParticipant 3,Twin,,t@x\n"
                       "Participant 4,Twin,4,u@x\nParticipant 5,E,,another@x\n"),
            "1 2 ? 4 ? ");
  EXPECT_EQ(recognised(roster, "id,name\n7,F"), "? ");
  EXPECT_EQ(recognised(roster, "email,name\nf@x,F\ng@x,F"), "? ? ");
}

TEST(Recognition, TakesARowOnlyIfItsIdNameAndEmailAgree) {
  const std::string roster = "id,name,email\n1,Ana Exemplo,a@x\n2,Bia Exemplo,b@x\n3,Caio Exemplo,";
  for (const auto& [row, id] :
       std::map<std::string, std::string>{{"1,Anna Exemplar,a@x", "1 "},
                                          {"1,Ana Exemplo,new@x", "1 "},
                                          {"1,\"EXEMPLO, Ana Lúcia\",", "1 "},
                                          {"3,Caio Souza Exemplo,c@x", "3 "},
                                          {"01,Ana Exemplo,a@x", "1 "},
                                          {"1,Davi Exemplo,d@x", "? "},
                                          {"1,Davi Exemplo,", "? "},
                                          {"1,Ana Lúcia Exemplo,new@x", "? "},
                                          {"1,Bia Exemplo,a@x", "? "},
                                          {"1,Bia Exemplo,b@x", "? "},
                                          {"1,Ana Exemplo,b@x", "? "},
                                          {"3,Caia Exemplo,", "? "},
                                          {"9,Davi Exemplo,a@x", "? "}})
    EXPECT_EQ(recognised(roster, "id,name,email\n" + row), id) << row;
}

class Enrolling : public Course {
 protected:
  Enrolment imported(const std::string& roster) {
    Session transaction = database->transaction();
    Enrolment enrolment = server::enrol(transaction, read_class_list(roster, ""));
    transaction.commit();
    return enrolment;
  }
};
ON_BOTH_DATABASES(Enrolling);

TEST_P(Enrolling, AddsNobodyTwiceAndTellsOfEachNewName) {
  EXPECT_EQ(imported("id,name,email\n1,A,a@x\n2,B,b@x").added.size(), 2U);
  const Enrolment again = imported(
      "Identifier,Full name,Email address\nParticipant 2,A Longer,a@x\nParticipant 1,B,b@x");
  EXPECT_TRUE(again.added.empty());
  EXPECT_THAT(again.remarks,
              ElementsAre(::testing::Field(&Text::english, "Renamed 1 from A to A Longer.")));
}

TEST_P(Enrolling, ChangesRolesAndTeamsOnlyWhereTheRosterHasThem) {
  const auto state = [&] {
    Session open = session();
    std::string text;
    for (const char* id : {"1", "2", "3"})
      text += role_name(find_person(open, id)->role) + ":" + find_person(open, id)->team + " ";
    return text;
  };
  imported("id,name,papel,grupo\n1,A,,x\n2,B,Monitora,\n3,C,Teacher,");
  imported("id,name\n1,A\n2,B\n3,C");
  EXPECT_EQ(state(), "student:x assistant: instructor: ");
  imported("id,name,role,team\n1,A,,y\n2,B,student,y\n3,C,student,y");
  EXPECT_EQ(state(), "student:y student:y instructor: ");
}

TEST_P(Enrolling, NeverHandsAnAccountToAnother) {
  imported("id,name\n1,A\n2,B");
  for (const char* roster : {"id,name\n1,New\n2,A\n3,B", "Identifier,Full name\nParticipant 2,New"})
    EXPECT_THAT([&] { imported(roster); }, ThrowsMessage<BadInput>(HasSubstr("the id 2 is B's")));
  EXPECT_EQ(count("people WHERE name = 'New'"), 0);
}

TEST_P(Enrolling, RefusesASecondSectionWithTheSameIdsAndNamesEachRow) {
  imported("id,name,email\n1,Example One,one@x\n2,Example Two,two@x");
  EXPECT_THAT(
      [&] {
        imported("id,name,email\n1,Example Three,three@x\n3,Example Five,\n2,Example Four,four@x");
      },
      ThrowsMessage<BadInput>(HasSubstr(
          "row 2: the id 1 is Example One's, but this file gives it to Example Three (1, three@x); "
          "row 4: the id 2 is Example Two's, but this file gives it to Example Four (2, "
          "four@x).")));
  EXPECT_THAT(
      [&] { imported("id,name,email\n7,Example Seven,one@x"); },
      ThrowsMessage<BadInput>(HasSubstr(
          "row 2: Example Seven (7, one@x) agrees only in part with Example One (1, one@x)")));
  EXPECT_EQ(count("people WHERE name LIKE 'Example%'"), 2);
  EXPECT_THAT(
      imported("id,name,email\n1,Example One,new@x").remarks,
      ElementsAre(::testing::Field(&Text::english, "The email of 1 is now new@x, and not one@x.")));
}

TEST_P(Enrolling, LeavesAnInstructorWhomARosterNamesOtherwise) {
  enrol("prof", Role::instructor);
  EXPECT_TRUE(imported("id,name,role\nprof,Example Teacher,instructor").added.empty());
  EXPECT_EQ(count("people WHERE name = 'Name of prof'"), 1);
}

TEST_P(Enrolling, DoubtsATeamMuchLargerThanTheOthersOrAnotherSections) {
  // Each letter is a new person's team.
  int people = 0;
  const auto roster_of = [&](std::string_view teams) {
    std::string roster = "id,name,team\n";
    for (const char team : teams) {
      const std::string id = std::to_string(++people);
      roster += id + ",Example " + id + "," + team + "\n";
    }
    return roster;
  };
  const auto doubts = [&](const std::string& roster) {
    Session transaction = database->transaction();
    return join(server::enrol(transaction, read_class_list(roster, "")).doubtful_teams, " ")
        .english;
  };
  for (const char* teams : {"aabbcccc", "abccc", "aaaaabbbbbcccccc", "aa---------"})
    EXPECT_EQ(doubts(roster_of(teams)), "") << teams;
  EXPECT_EQ(doubts(roster_of("aabbxxxxx")), "The team \"x\" would have 5 members.");
  EXPECT_EQ(doubts(roster_of("xxxxx")), "The team \"x\" would have 5 members.");
  EXPECT_THAT(doubts(roster_of("xxxxxxxxxyyyyyyyyy")), HasSubstr("\"y\" would have 9"));
  for (const std::string odd : {"x", "0", "Turma B"}) {
    EXPECT_THAT(doubts("id,name,team\n1,A,G1\n2,B,G1\n3,C,G2\n4,D,G2\n5,E," + odd + "\n6,F," + odd),
                HasSubstr(odd + "\" is not named as the others are"));
  }

  people = 0;
  const std::string confirmed = roster_of("aabbxxxxx");
  imported(confirmed);
  EXPECT_EQ(doubts(confirmed) + doubts(roster_of("a")), "");
  EXPECT_EQ(doubts(roster_of("aa")),
            "The team \"a\" is already that of Example 1, whom this roster does not list.");
}

TEST_P(Enrolling, FillsInNoRowOfAWorksheetWhoseNumberAndNameDisagree) {
  imported("id,name,email\n1,A,a@x\n2,B,b@x\n3,C,c@x");
  Session open = session();
  for (const char* id : {"1", "2", "3"})
    decide(open, stored.key, find_person(open, id)->key, {.score = 10 * std::stod(id)});
  const FilledWorksheet filled = fill_worksheet(
      "Identifier,Full name,ID number,Email address,Grade\n"
      "Participant 7,A,2,a@x,\nParticipant 8,B,1,b@x,\nParticipant 9,C,3,c@x,\n",
      "w.csv", stored, work_of_class(open, stored), 100);
  EXPECT_THAT(filled.csv,
              HasSubstr("A,2,a@x,\r\nParticipant 8,B,1,b@x,\r\nParticipant 9,C,3,c@x,30\r\n"));
  EXPECT_THAT(join(filled.doubts, "; ").english,
              ::testing::ContainsRegex("row 2: the id 2 is B's.*row 3: the id 1 is A's"));
}

}  // namespace
}  // namespace pedra::judge::server
