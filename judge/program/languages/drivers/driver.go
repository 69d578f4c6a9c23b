{{! A mustache template, for a file of the student's package. }}
package main

import (
	pedra_bufio "bufio"
	pedra_os "os"
	pedra_strconv "strconv"
)

var pedra_calls *pedra_bufio.Reader

func pedra_read_string() string {
	line, _ := pedra_calls.ReadString('\n')
	return line[:len(line)-1]
}

func pedra_read_number() int {
	number, _ := pedra_strconv.Atoi(pedra_read_string())
	return number
}

func pedra_call(pedra_results *pedra_bufio.Writer) {
{{#arguments}}
{{#is_number}}
	{{variable}} := {{#has_int64}}int64{{/has_int64}}(pedra_read_number())
{{/is_number}}
{{#is_string}}
	{{variable}} := {{#has_byte}}[]byte{{/has_byte}}{{#has_rune}}[]rune{{/has_rune}}(pedra_read_string())
{{/is_string}}
{{#is_strings}}
	{{variable}} := make([]string, pedra_read_number())
	for i := range {{variable}} {
		{{variable}}[i] = pedra_read_string()
	}
{{/is_strings}}
{{/arguments}}
	pedra_result := {{#type}}new({{type}}).{{/type}}{{function}}({{#arguments}}{{comma}}{{variable}}{{/arguments}})
{{#returns_number}}
	pedra_results.WriteString(pedra_strconv.FormatInt(int64(pedra_result), 10))
{{/returns_number}}
{{#returns_bool}}
	pedra_results.WriteString(pedra_strconv.FormatBool(pedra_result))
{{/returns_bool}}
{{#returns_string}}
	pedra_results.WriteString("\"" + string(pedra_result[:]) + "\"")
{{/returns_string}}
{{#returns_list}}
	for i, number := range pedra_result {
		if i > 0 {
			pedra_results.WriteString("{{separator}}")
		}
		pedra_results.WriteString(pedra_strconv.FormatInt(int64(number), 10))
	}
	if len(pedra_result) == 0 {
		pedra_results.WriteString("[]")
	}
{{/returns_list}}
	pedra_results.WriteByte('\n')
}

func main() {
	input, _ := pedra_os.Open("pedra-calls.txt")
	output, _ := pedra_os.Create("pedra-results.txt")
	// What the function prints is kept only for a small input. A write to no file just fails.
	if status, _ := input.Stat(); status.Size() > 200 {
		pedra_os.Stdout, pedra_os.Stderr = nil, nil
	}
	pedra_calls = pedra_bufio.NewReader(input)
	results := pedra_bufio.NewWriter(output)
	for _, end := pedra_calls.Peek(1); end == nil; _, end = pedra_calls.Peek(1) {
		pedra_call(results)
	}
	results.Flush()
}
