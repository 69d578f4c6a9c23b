#include "judge/basics/text/text.h"

#include <gmock/gmock.h>

#include <random>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/basics/text/repeats.h"
#include "run_pedra.h"

namespace pedra::judge {
namespace {

using ::testing::ElementsAre;

TEST(Text, HoldsBothLanguagesWithTheirDecimalMarks) {
  const Text text = tr("Result: {}, score {} of 100", tr("wrong answer"), decimal(75.5));
  EXPECT_EQ(text.english, "Result: wrong answer, score 75.5 of 100");
  EXPECT_EQ(text.portuguese, "Resultado: resposta errada, nota 75,5 de 100");
  EXPECT_EQ(decimal(100).english, "100");
  EXPECT_EQ(decimal(100, 0).english, "100");
}

TEST(Text, TakesLocaleNames) {
  EXPECT_EQ(language_named("pt_BR.UTF-8"), Language::portuguese);
  EXPECT_EQ(language_named("PT-br"), Language::portuguese);
  EXPECT_EQ(language_named("en_US"), Language::english);
  EXPECT_EQ(language_named("pty"), std::nullopt);
}

TEST(Text, KeepsAUsersBracesAndControlCharactersInert) {
  EXPECT_EQ(tr("Note: {}", "{}\x1b[2J\nResult").english, "Note: {}\\x1b[2J\\x0aResult");
}

TEST(Printable, SpellsOutWhatATerminalWouldActOn) {
  EXPECT_EQ(printable("ação"), "ação");
  EXPECT_EQ(printable("a\xe7\xe3o"), "a\\xe7\\xe3o");
  EXPECT_EQ(printable("\xc2\x9b"), "\\xc2\\x9b");
  EXPECT_EQ(printable(std::string({'\xe2', '\x80', '\xae'})), "\\xe2\\x80\\xae");
  EXPECT_EQ(printable("\xed\xa0\x80"), "\\xed\\xa0\\x80");
  EXPECT_EQ(printable({"a\0b", 3}), "a\\x00b");
  EXPECT_EQ(printable_lines("a\tb\r\nc\rd\ne\n", 2), "a    b\nc\\x0dd\n...\n");
}

TEST(Printable, ShowsEveryTabAndSpaceOfData) {
  EXPECT_EQ(printable("chr1\t2"), "chr1\\t2");
  EXPECT_EQ(legible("a b  c   d"), "a b··c···d");
  EXPECT_EQ(legible_lines("a\tb \n\n \n", 8, 70), "a\\tb·\n\n·\n");
}

TEST(Printable, MeasuresColumnsRatherThanBytes) {
  EXPECT_EQ(width("água"), 4U);
  EXPECT_EQ(width("a\u0301gua"), 4U);
  EXPECT_EQ(width("石"), 2U);
  EXPECT_EQ(abridge("ááááááááéé", 7), "áá...éé");
  EXPECT_THAT(wrap("é um padrão longo", 6), ElementsAre("é um", "padrão", "longo"));
}

TEST(ShellWord, ReachesAProgramUnchanged) {
  for (const std::string word : {"plain", "", "a b", "it's", "$(echo x)", "*", "\\n", "~", "#"}) {
    EXPECT_EQ(testing::run_shell("printf '[%s]' " + shell_word(word)).out, "[" + word + "]");
  }
}

TEST(Repeats, AreTheTextAgainWhateverItHolds) {
  std::mt19937 dice(1);
  for (int turn = 0; turn < 500; ++turn) {
    std::string text;
    for (auto pieces = dice() % 5; pieces > 0; --pieces) {
      std::string piece;
      for (auto length = 1 + dice() % 4; length > 0; --length) piece += "ab\n"[dice() % 3];
      for (auto times = dice() % 12; times > 0; --times) text += piece;
    }
    for (const RepeatOf unit : {RepeatOf::lines, RepeatOf::letters}) {
      std::string again;
      for (const Repeat& repeat : repeats_in(text, unit, 6)) {
        for (std::size_t i = 0; i < repeat.times; ++i) again += repeat.piece;
      }
      EXPECT_EQ(again, text);
    }
  }
  EXPECT_EQ(repeats_in("xabababababy", RepeatOf::letters, 6).at(1).times, 5U);
}

}  // namespace
}  // namespace pedra::judge
