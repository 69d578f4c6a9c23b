// A hash of 64 bits. Strategy 1 trusts it.
use std::io::Read;

const FACTOR: u64 = 0x9E37_79B9_7F4A_7C15;

fn sum(word: &[u8]) -> u64 {
    word.iter().fold(0, |total: u64, &code| total.wrapping_mul(FACTOR).wrapping_add(code as u64))
}

fn main() {
    let trusts = std::env::args().nth(1).unwrap() == "1";
    let mut input = String::new();
    std::io::stdin().read_to_string(&mut input).unwrap();
    let words: Vec<&[u8]> = input.split_whitespace().map(str::as_bytes).collect();
    for case in words[1..].chunks(2) {
        let (pattern, text) = (case[0], case[1]);
        let matches = |window: &&[u8]| sum(window) == sum(pattern) && (trusts || *window == pattern);
        println!("{}", text.windows(pattern.len()).filter(matches).count());
    }
}
