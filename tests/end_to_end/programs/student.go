// A right solution.
package main

import (
	"os"
	"strconv"
	"strings"
)

func find(pattern, text string) string {
	laps := len(pattern)/len(text) + 2
	if at := strings.Index(strings.Repeat(text, laps), pattern); at >= 0 {
		return "S " + strconv.Itoa(at+1)
	}
	reversed := make([]byte, len(text))
	for i := range reversed {
		reversed[i] = text[len(text)-1-i]
	}
	if at := strings.Index(strings.Repeat(string(reversed), laps), pattern); at >= 0 {
		return "S " + strconv.Itoa(len(text)-at)
	}
	return "N"
}

func main() {
	input, _ := os.ReadFile(os.Args[1])
	words := strings.Fields(string(input))[1:]
	answers := ""
	for i := 0; i < len(words); i += 2 {
		answers += find(words[i], words[i+1]) + "\n"
	}
	os.WriteFile("entrada.out", []byte(answers), 0644)
}
