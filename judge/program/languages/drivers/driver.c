{{! A mustache template. It follows the student's own C or C++ in one file, so it can call a static
    function. Their macros and names are still in force, so it includes no header of C, and reaches
    the library under names of its own. The linker's --wrap=main starts it in place of any main. }}

#line 1 "pedra-driver"
#undef int
#undef long
#undef min
#undef max
#ifndef __cplusplus
#pragma GCC diagnostic error "-Wimplicit-function-declaration"
#pragma GCC diagnostic error "-Wincompatible-pointer-types"
#pragma GCC diagnostic error "-Wint-conversion"
#endif
{{#cpp}}{{#arguments}}{{^has_char}}
{{^is_number}}#include <string>{{/is_number}}
{{#is_strings}}#include <vector>{{/is_strings}}
{{/has_char}}{{/arguments}}{{#returns_string}}
#include <string>
{{/returns_string}}{{/cpp}}

extern void *pedra_stdout __asm__("stdout");
void *pedra_fopen(const char *, const char *) __asm__("fopen");
void *pedra_freopen(const char *, const char *, void *) __asm__("freopen");
int pedra_fseek(void *, long, int) __asm__("fseek");
long pedra_ftell(void *) __asm__("ftell");
long pedra_getdelim(char **, unsigned long *, int, void *) __asm__("__getdelim");
int pedra_fprintf(void *, const char *, ...) __asm__("fprintf");
long pedra_strtol(const char *, char **, int) __asm__("strtol");
void *pedra_calloc(unsigned long, unsigned long) __asm__("calloc");
void pedra_free(void *) __asm__("free");
int pedra_main(void) __asm__("__wrap_main");

static void *pedra_calls, *pedra_results;
static long pedra_bytes_read;

static char *pedra_read_string(void) {
  char *pedra_line = 0;
  unsigned long pedra_room = 0;
  long pedra_length = pedra_getdelim(&pedra_line, &pedra_room, '\n', pedra_calls);
  pedra_line[pedra_length - 1] = 0;
  pedra_bytes_read += pedra_length;
  return pedra_line;
}

static int pedra_read_number(void) {
  char *pedra_line = pedra_read_string();
  int pedra_number = (int)pedra_strtol(pedra_line, 0, 10);
  pedra_free(pedra_line);
  return pedra_number;
}

#ifdef __cplusplus
#define PEDRA_CALLEE ::{{#path}}{{.}}::{{/path}}{{#type}}{{type}}().{{/type}}{{function}}
#define PEDRA_ARRAY(strings) pedra_array{strings}
struct pedra_array { /* with or without const */
  char **pedra_strings;
  template <class PedraString> operator PedraString *() const { return (PedraString *)pedra_strings; }
};
#else
#define PEDRA_CALLEE {{function}}
#define PEDRA_ARRAY(strings) (void *)strings
#endif
#define PEDRA_ARGUMENTS {{#arguments}}{{comma}}{{variable}}_argument{{/arguments}}

static void pedra_call(void) {
  long pedra_start = pedra_bytes_read, pedra_i = 0;
{{#arguments}}
{{#is_number}}
  int {{variable}}_argument = pedra_read_number();
{{/is_number}}
{{#is_string}}
  char *{{variable}} = pedra_read_string();
#if {{#cpp}}{{^has_char}}!{{/has_char}}{{/cpp}}1
  char *{{variable}}_argument = {{variable}};
#else
  std::string {{variable}}_argument({{variable}});
#endif
{{/is_string}}
{{#is_strings}}
  int pedra_count = pedra_read_number();
  char **{{variable}} = (char **)pedra_calloc(pedra_count + 1, sizeof(char *));
  for (pedra_i = 0; pedra_i < pedra_count; pedra_i++) {{variable}}[pedra_i] = pedra_read_string();
#if {{#cpp}}{{^has_char}}!{{/has_char}}{{/cpp}}1
#define {{variable}}_argument PEDRA_ARRAY({{variable}}), pedra_count
#else
  std::vector<std::string> {{variable}}_argument({{variable}}, {{variable}} + pedra_count);
#endif
{{/is_strings}}
{{/arguments}}

{{#returns_number}}
  long long pedra_result = PEDRA_CALLEE(PEDRA_ARGUMENTS);
  pedra_fprintf(pedra_results, "%lld\n", pedra_result);
{{/returns_number}}
{{#returns_bool}}
  long long pedra_result = PEDRA_CALLEE(PEDRA_ARGUMENTS);
  pedra_fprintf(pedra_results, pedra_result ? "true\n" : "false\n");
{{/returns_bool}}
{{#returns_string}}
#ifdef __cplusplus
  const std::string pedra_result(PEDRA_CALLEE(PEDRA_ARGUMENTS));
  pedra_fprintf(pedra_results, "\"%s\"\n", pedra_result.c_str());
#else
  const char *pedra_result = PEDRA_CALLEE(PEDRA_ARGUMENTS);
  pedra_fprintf(pedra_results, pedra_result ? "\"%s\"\n" : "NULL\n", pedra_result);
#endif
{{/returns_string}}
{{#returns_list}}
{{#fills_an_array}}
  long pedra_room = 2 * (pedra_bytes_read - pedra_start) + 1024;
  int *pedra_result = (int *)pedra_calloc(pedra_room, sizeof(int));
  long long pedra_length = PEDRA_CALLEE(PEDRA_ARGUMENTS, pedra_result);
  if (pedra_length < 0 || pedra_length > pedra_room) {
    pedra_fprintf(pedra_results, "a length of %lld\n", pedra_length);
  } else {
    for (pedra_i = 0; pedra_i < pedra_length; pedra_i++)
      pedra_fprintf(pedra_results, pedra_i ? "{{separator}}%d" : "%d", pedra_result[pedra_i]);
    pedra_fprintf(pedra_results, pedra_i ? "\n" : "[]\n");
  }
  pedra_free(pedra_result);
{{/fills_an_array}}
{{^fills_an_array}}
  pedra_i = 0;
  const auto pedra_result = PEDRA_CALLEE(PEDRA_ARGUMENTS); /* a copy, which outlives any object */
  for (long long pedra_number : pedra_result)
    pedra_fprintf(pedra_results, pedra_i++ ? "{{separator}}%lld" : "%lld", pedra_number);
  pedra_fprintf(pedra_results, pedra_i ? "\n" : "[]\n");
{{/fills_an_array}}
{{/returns_list}}

{{#arguments}}
{{#is_strings}}
  for (pedra_i = 0; pedra_i < pedra_count; pedra_i++) pedra_free({{variable}}[pedra_i]);
{{/is_strings}}
{{^is_number}}
  pedra_free({{variable}});
{{/is_number}}
{{/arguments}}
}

int pedra_main(void) {
  pedra_calls = pedra_fopen("pedra-calls.txt", "r");
  pedra_results = pedra_fopen("pedra-results.txt", "w");
  pedra_fseek(pedra_calls, 0, 2);
  long pedra_size = pedra_ftell(pedra_calls);
  pedra_fseek(pedra_calls, 0, 0);
  /* What the function prints is kept only for a small input. */
  if (pedra_size > 200) {
    pedra_freopen("/dev/null", "w", pedra_stdout);
#ifdef _GLIBCXX_IOSTREAM
    std::cout.rdbuf(0);
    std::cerr.rdbuf(0);
    std::clog.rdbuf(0);
#endif
  }
  while (pedra_bytes_read < pedra_size) pedra_call();
  return 0;
}
