#include "fingerprints.h"

#include <set>
#include <utility>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"
#include "judge/program/compile/sources.h"
#include "judge/program/intake/collector.h"
#include "unused_code.h"

namespace pedra::judge {
namespace {

// About two statements: shorter runs are common to everybody, longer ones are broken by any edit.
constexpr std::size_t run_length = 16;
constexpr std::size_t window = 4;

// Ten times a long submission. What is past it is generated, or somebody's library.
constexpr std::size_t most_bytes = 300'000;

// Words that cannot be renamed. All others are told apart only by where they recur.
bool is_fixed(std::string_view word) {
  static const auto list = split(
      "if else for while do switch case default break continue return goto sizeof struct class "
      "typedef enum void char short int long float double bool unsigned new delete def in not and "
      "or elif range len with try except lambda printf fprintf scanf fscanf fgets fopen fclose "
      "malloc calloc free strlen strcpy strcat strcmp memset memcpy",
      " ");
  static const std::set<std::string_view> words(list.begin(), list.end());
  return words.contains(word);
}

// FNV-1a, which is the same with every compiler.
std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
  return (hash ^ value) * 0x100000001b3;
}

struct Atom {
  std::uint64_t kind;
  std::size_t since_last;  // tokens since this name was last used, or 0
  std::size_t line;
  bool is_used;
};

std::vector<Atom> atoms_of(const ScannedFile& file) {
  std::vector<Atom> atoms;
  std::map<std::string_view, std::size_t> last_use;
  std::size_t skipped_line = 0;
  for (std::size_t i = 0; i < file.tokens.size(); ++i) {
    const Token& token = file.tokens[i];
    if (is_one_of(token.text, {"include", "import"})) skipped_line = token.line;
    if (token.line == skipped_line || is_one_of(token.text, {"{", "}", "#", "const", "static"}))
      continue;
    Atom atom{static_cast<std::uint64_t>(token.kind), 0, token.line, file.is_used[i]};
    if (token.kind == Token::Kind::word && !is_fixed(token.text)) {
      const auto [use, is_first] = last_use.try_emplace(token.text, atoms.size());
      atom.since_last = atoms.size() - use->second;
      use->second = atoms.size();
    } else if (token.kind == Token::Kind::word || token.kind == Token::Kind::symbol) {
      for (const char letter : token.text)
        atom.kind = mix(atom.kind + 4, static_cast<unsigned char>(letter));
    }
    atoms.push_back(atom);
  }
  return atoms;
}

}  // namespace

Tree compared_part(const Tree& files, const std::vector<std::string>& made_from) {
  const auto is_code = [&](const std::string& path) {
    return files.contains(path) && files.at(path).is_regular() && is_source(path) &&
           !is_build_file(path);
  };
  std::vector<std::string> open;
  std::ranges::copy_if(made_from, std::back_inserter(open), is_code);
  if (open.empty()) open = paths_where(files, is_code);
  std::multimap<std::string, std::string> by_name;
  for (const std::string& path : paths_where(files, std::not_fn(is_source)))
    by_name.emplace(file_name(path), path);
  Tree part;
  while (!open.empty()) {
    const std::string path = std::move(open.back());
    open.pop_back();
    part[path] = files.at(path);
    for (const auto& match : matches_of("^[ \t]*#[ \t]*include[ \t]*\"([^\"]*)\"",
                                        part[path].content.substr(0, most_bytes))) {
      while (auto included = by_name.extract(file_name(match[1])))
        open.push_back(included.mapped());
    }
  }
  return part;
}

std::vector<Stretch> stretches_of(const Tree& files) {
  std::vector<ScannedFile> scanned;
  std::size_t room = most_bytes;
  for (const auto& [path, entry] : files) {
    scanned.push_back({std::string_view(entry.content).substr(0, room), language_of(path)});
    room -= scanned.back().source.size();
  }
  mark_unused_code(scanned);
  std::vector<Stretch> stretches;
  for (std::size_t number = 0; const auto& file : files) {
    const std::vector<Atom> atoms = atoms_of(scanned[number++]);
    for (std::size_t start = 0; start + run_length <= atoms.size(); ++start) {
      std::uint64_t hash = 0xcbf29ce484222325;
      for (std::size_t i = 0; i < run_length; ++i) {
        const Atom& atom = atoms[start + i];
        hash = mix(mix(hash, atom.kind), atom.since_last <= i ? atom.since_last : 0);
      }
      const Atom& first = atoms[start];
      const Atom& last = atoms[start + run_length - 1];
      stretches.push_back({hash, &file, first.line, last.line, first.is_used && last.is_used});
    }
  }
  return stretches;
}

Fingerprints fingerprints_of(const Tree& files, const Tree& starter) {
  const std::vector<Stretch> stretches = stretches_of(files);
  const Submission unpacked = collect("", [&](const EntryVisitor& visit) {
    for (std::size_t i = 0; const auto& [path, file] : starter) {
      // The path may lead out of the assignment's folder.
      visit({.path = std::to_string(i++) + "/" + file_name(path),
             .size = {file.content.size()},
             .read = [&, &bytes = file.content] { return bytes; }});
    }
  });
  std::set<std::uint64_t> given;
  for (const Stretch& stretch : stretches_of(unpacked.files)) given.insert(stretch.hash);
  Fingerprints prints;
  const Stretch* chosen = nullptr;
  for (std::size_t start = 0; start + window <= stretches.size(); ++start) {
    const Stretch& least =
        *std::ranges::min_element(std::span(stretches).subspan(start, window), {}, &Stretch::hash);
    if (std::exchange(chosen, &least) == &least || given.contains(least.hash)) continue;
    prints.all.push_back(least.hash);
    if (least.is_used) prints.used.push_back(least.hash);
  }
  for (Prints* some : {&prints.all, &prints.used}) {
    std::ranges::sort(*some);
    some->erase(std::unique(some->begin(), some->end()), some->end());
  }
  return prints;
}

}  // namespace pedra::judge
