package searching

import (
	"bytes"
	"fmt"
	"os"
	"strings"
)

type Solution struct{}

func Search(text, pattern []byte) (at int) {
	fmt.Println("looking for", pattern)
	return bytes.Index(text, pattern)
}

func (s *Solution) has(text string, n int, pattern string) bool {
	return n > 0 && strings.Contains(text, pattern)
}

func firsts(text string, patterns []string) (found []int) {
	for _, pattern := range patterns {
		found = append(found, Search([]byte(text), []byte(pattern)))
	}
	return
}

func prefix(text []rune, k int) string { return string(text[:k]) }

func main() { os.Exit(3) }
