// A right solution.
fn find(pattern: &str, text: &str) -> Option<usize> {
    let laps = pattern.len() / text.len() + 2;
    let reversed: String = text.chars().rev().collect();
    let forward = text.repeat(laps).find(pattern).map(|at| at + 1);
    forward.or_else(|| reversed.repeat(laps).find(pattern).map(|at| text.len() - at))
}

fn main() {
    let input = std::fs::read_to_string(std::env::args().nth(1).unwrap()).unwrap();
    let mut answers = String::new();
    for line in input.lines().skip(1) {
        let (pattern, text) = line.split_once(' ').unwrap();
        answers += &find(pattern, text).map_or("N\n".into(), |at| format!("S {}\n", at));
    }
    std::fs::write("entrada.out", answers).unwrap();
}
