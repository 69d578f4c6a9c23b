// The yardstick for `pedra solve`: the stones assignment by fgets and strstr, as a good student
// would write it. It trusts its input. Usage: plain_solver INPUT OUTPUT
#include <algorithm>
#include <cstdio>
#include <cstring>

namespace {

constexpr std::size_t kMaxPattern = 100;
constexpr std::size_t kMaxText = 10'000;

std::size_t first_position(char* pattern, std::size_t m, const char* text, std::size_t n) {
  // The text, with m - 1 more letters of the ring on each side.
  static char ring[kMaxText + 2 * kMaxPattern];
  char* const start = ring + m - 1;
  std::memcpy(start, text, n);
  for (std::size_t i = 0; i + 1 < m; ++i) {
    start[n + i] = start[i];
    ring[m - 2 - i] = ring[m - 2 - i + n];
  }
  start[n + m - 1] = '\0';

  const char* const forward = std::strstr(start, pattern);
  const std::size_t before = forward ? static_cast<std::size_t>(forward - start) : n;
  start[before] = '\0';  // only an earlier backward match matters
  std::reverse(pattern, pattern + m);
  if (const char* const backward = std::strstr(ring, pattern)) {
    return static_cast<std::size_t>(backward - ring) + 1;
  }
  return forward ? before + 1 : 0;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  std::FILE* const in = std::fopen(argv[1], "r");
  std::FILE* const out = std::fopen(argv[2], "w");
  static char line[kMaxPattern + kMaxText + sizeof " \n"];
  if (!in || !out || !std::fgets(line, sizeof line, in)) return 2;
  while (std::fgets(line, sizeof line, in)) {
    char* const space = std::strchr(line, ' ');
    *space = '\0';
    const std::size_t position = first_position(line, static_cast<std::size_t>(space - line),
                                                space + 1, std::strlen(space + 1) - 1);
    if (position == 0) {
      std::fputs("N\n", out);
    } else {
      std::fprintf(out, "S %zu\n", position);
    }
  }
  return std::fclose(out) == 0 ? 0 : 1;
}
