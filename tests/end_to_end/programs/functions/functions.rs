fn search<'a>(text: &'a str, pattern: &'a String) -> Option<usize> {
    println!("looking for {}", pattern);
    text.find(pattern.as_str())
}

impl Solution {
    pub fn has(&self, text: &[u8], n: i32, pattern: Vec<u8>) -> bool {
        n > 0 && text.windows(pattern.len()).any(|window| window == pattern)
    }

    pub fn firsts(text: String, patterns: &[&str]) -> Vec<i32> {
        patterns.iter().map(|pattern| search(&text, &pattern.to_string()).map_or(-1, |at| at as i32)).collect()
    }
}

fn prefix(text: &str, k: usize) -> &str {
    &text[..k]
}

fn main() {
    panic!("only for trying it out");
}
