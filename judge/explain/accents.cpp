#include "accents.h"

#include <algorithm>
#include <array>

namespace pedra::judge {
namespace {

struct Accent {
  std::string_view mark;
  int order;               // Unicode's combining class
  std::string_view pairs;  // each accented letter, followed by what it is without this accent
};

// The canonical decompositions of the Unicode Character Database, which never change.
constexpr std::array<Accent, 25> accents = {{
    {"\u0300", 230, "ÀAÈEÌIÒOÙUàaèeìiòoùuǛÜǜüǸNǹnЀЕЍИѐеѝиḔĒḕēṐŌṑōẀWẁwẦÂầâẰĂằăỀÊềêỒÔồôỜƠờơỪƯừưỲYỳy"},
    {"\u0301", 230,
     "ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzǗÜǘüǴGǵgǺÅǻåǼÆǽæǾØǿøΆΑΈΕΉΗΊΙ"
     "ΌΟΎΥΏΩΐϊάαέεήηίιΰϋόούυώωЃГЌКѓгќкḈÇḉçḖĒḗēḮÏḯïḰKḱkḾMḿmṌÕṍõṒŌṓōṔPṕpṸŨṹũẂWẃwẤÂấâ"
     "ẮĂắăẾÊếêỐÔốôỚƠớơỨƯứư"},
    {"\u0302", 230, "ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷyẐZẑzẬẠậạỆẸệẹỘỌộọ"},
    {"\u0303", 230, "ÃAÑNÕOãañnõoĨIĩiŨUũuṼVṽvẪÂẫâẴĂẵăẼEẽeỄÊễêỖÔỗôỠƠỡơỮƯữưỸYỹy"},
    {"\u0304", 230, "ĀAāaĒEēeĪIīiŌOōoŪUūuǕÜǖüǞÄǟäǠȦǡȧǢÆǣæǬǪǭǫȪÖȫöȬÕȭõȰȮȱȯȲYȳyӢИӣиӮУӯуḠGḡgḸḶḹḷṜṚṝṛ"},
    {"\u0306", 230, "ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭuЎУЙИйиўуӁЖӂжӐАӑаӖЕӗеḜȨḝȩẶẠặạ"},
    {"\u0307", 230,
     "ĊCċcĖEėeĠGġgİIŻZżzȦAȧaȮOȯoḂBḃbḊDḋdḞFḟfḢHḣhṀMṁmṄNṅnṖPṗpṘRṙrṠSṡsṤŚṥśṦŠṧšṨṢṩṣṪT"
     "ṫtẆWẇwẊXẋxẎYẏy"},
    {"\u0308", 230,
     "ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸYΪΙΫΥϊιϋυЁЕЇІёеїіӒАӓаӚӘӛәӜЖӝжӞЗӟзӤИӥиӦОӧоӪӨӫөӬЭӭэӰУӱу"
     "ӴЧӵчӸЫӹыḦHḧhṎÕṏõṺŪṻūẄWẅwẌXẍxẗt"},
    {"\u0309", 230, "ẢAảaẨÂẩâẲĂẳăẺEẻeỂÊểêỈIỉiỎOỏoỔÔổôỞƠởơỦUủuỬƯửưỶYỷy"},
    {"\u030a", 230, "ÅAåaŮUůuẘwẙy"},
    {"\u030b", 230, "ŐOőoŰUűuӲУӳу"},
    {"\u030c", 230, "ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžzǍAǎaǏIǐiǑOǒoǓUǔuǙÜǚüǦGǧgǨKǩkǮƷǯʒǰjȞHȟh"},
    {"\u030f", 230, "ȀAȁaȄEȅeȈIȉiȌOȍoȐRȑrȔUȕuѶѴѷѵ"},
    {"\u0311", 230, "ȂAȃaȆEȇeȊIȋiȎOȏoȒRȓrȖUȗu"},
    {"\u031b", 216, "ƠOơoƯUưu"},
    {"\u0323", 220,
     "ḄBḅbḌDḍdḤHḥhḲKḳkḶLḷlṂMṃmṆNṇnṚRṛrṢSṣsṬTṭtṾVṿvẈWẉwẒZẓzẠAạaẸEẹeỊIịiỌOọoỢƠợơỤUụu"
     "ỰƯựưỴYỵy"},
    {"\u0324", 220, "ṲUṳu"},
    {"\u0325", 220, "ḀAḁa"},
    {"\u0326", 220, "ȘSșsȚTțt"},
    {"\u0327", 202, "ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţtȨEȩeḐDḑdḨHḩh"},
    {"\u0328", 202, "ĄAąaĘEęeĮIįiŲUųuǪOǫo"},
    {"\u032d", 220, "ḒDḓdḘEḙeḼLḽlṊNṋnṰTṱtṶUṷu"},
    {"\u032e", 220, "ḪHḫh"},
    {"\u0330", 220, "ḚEḛeḬIḭiṴUṵu"},
    {"\u0331", 220, "ḆBḇbḎDḏdḴKḵkḺLḻlṈNṉnṞRṟrṮTṯtẔZẕzẖh"},
}};

int order_of(std::string_view mark) {
  const auto* accent = std::ranges::find(accents, mark, &Accent::mark);
  return accent == accents.end() ? 0 : accent->order;
}

void take_apart(std::string_view character, std::vector<std::string_view>& parts) {
  for (const Accent& accent : accents) {
    if (accent.pairs.find(character) == std::string_view::npos) continue;
    const std::vector<std::string_view> pairs = utf8_characters(accent.pairs);
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
      if (pairs[i] != character) continue;
      take_apart(pairs[i + 1], parts);
      return parts.push_back(accent.mark);
    }
  }
  parts.push_back(character);
}

}  // namespace

std::vector<std::string_view> utf8_characters(std::string_view text) {
  const auto continues = [](char byte) { return (static_cast<unsigned char>(byte) >> 6) == 0b10; };
  std::vector<std::string_view> characters;
  while (!text.empty()) {
    std::size_t size = 1;
    while (size < text.size() && continues(text[size])) ++size;
    characters.push_back(text.substr(0, size));
    text.remove_prefix(size);
  }
  return characters;
}

std::string decomposed(std::string_view letter) {
  if (letter.size() <= 1) return std::string(letter);
  std::vector<std::string_view> parts;
  for (const std::string_view character : utf8_characters(letter)) take_apart(character, parts);
  std::stable_sort(parts.begin() + 1, parts.end(),
                   [](auto a, auto b) { return order_of(a) < order_of(b); });
  std::string whole;
  for (const std::string_view part : parts) whole += part;
  return whole;
}

}  // namespace pedra::judge
