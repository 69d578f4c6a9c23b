#include "judge/server/course/class_list.h"

#include "course.h"

namespace pedra::judge::server {
namespace {

std::string listed(const std::string& bytes) {
  std::string text;
  for (const auto& [person, number] : read_class_list(bytes, "r.csv"))
    text += person.id + "|" + person.name + "|" + person.email + "|" + number + "\n";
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
           {"id,name\n../1,One\n", "cannot be used"},
           {"id,name\n1,\"One\n", "a quote is not closed"}}) {
    EXPECT_THAT([text = bytes] { listed(text); }, ThrowsMessage<BadInput>(HasSubstr(cause)))
        << bytes;
  }
}

}  // namespace
}  // namespace pedra::judge::server
