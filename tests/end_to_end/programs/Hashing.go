// A hash of 32 bits. Strategy 1 trusts it.
package main

import (
	"bufio"
	"fmt"
	"os"
)

const factor = 1<<24 + 403

func sum(word string) (total uint32) {
	for _, letter := range word {
		total = total*factor + uint32(letter)
	}
	return
}

func main() {
	in := bufio.NewReader(os.Stdin)
	var cases int
	for fmt.Fscan(in, &cases); cases > 0; cases-- {
		var pattern, text string
		fmt.Fscan(in, &pattern, &text)
		count := 0
		for i := 0; i+len(pattern) <= len(text); i++ {
			window := text[i : i+len(pattern)]
			if sum(window) == sum(pattern) && (os.Args[1] == "1" || window == pattern) {
				count++
			}
		}
		fmt.Println(count)
	}
}
