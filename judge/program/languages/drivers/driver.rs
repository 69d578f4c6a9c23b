{{! A mustache template. It follows the student's own code in one file, so it can call what is private. }}

#[allow(warnings)]
mod pedra {
    pub trait Number {
        fn shown(&self) -> String;
    }

    macro_rules! numbers {
        ($($kind:ty),*) => { $(impl Number for $kind { fn shown(&self) -> String { self.to_string() } })* };
    }
    numbers!(i32, i64, i128, isize, u32, u64, u128, usize);

    impl<T: Number> Number for Option<T> {
        fn shown(&self) -> String {
            self.as_ref().map_or("-1".to_string(), T::shown)
        }
    }

    pub fn list<T: Number>(numbers: impl IntoIterator<Item = T>) -> String {
        let words: Vec<String> = numbers.into_iter().map(|number| number.shown()).collect();
        if words.is_empty() { "[]".to_string() } else { words.join("{{separator}}") }
    }

    pub fn run(call: fn(&mut ::std::str::Lines) -> String) {
        use std::io::Write;
        use std::os::unix::io::FromRawFd;
        let input = ::std::fs::read_to_string("pedra-calls.txt").unwrap();
        let mut results = ::std::io::BufWriter::new(::std::fs::File::create("pedra-results.txt").unwrap());
        // What the function prints is kept only for a small input. The file gets the number that is free.
        if input.len() > 200 {
            drop(unsafe { ::std::fs::File::from_raw_fd(1) });
            ::std::mem::forget(::std::fs::OpenOptions::new().write(true).open("/dev/null"));
        }
        let mut lines = input.lines();
        while lines.clone().next().is_some() {
            writeln!(results, "{}", call(&mut lines)).unwrap();
        }
    }
}

#[allow(warnings)]
fn main() {
    pedra::run(|pedra_lines| {
{{#arguments}}
        let {{variable}} = pedra_lines.next().unwrap();
{{#is_number}}
        let mut {{variable}} = {{variable}}.parse().ok().unwrap();
{{/is_number}}
{{#is_string}}
        let mut {{variable}} = {{variable}}.to_string();
        {{#has_u8}}let mut {{variable}} = {{variable}}.into_bytes();{{/has_u8}}
        {{#has_char}}let mut {{variable}}: Vec<char> = {{variable}}.chars().collect();{{/has_char}}
{{/is_string}}
{{#is_strings}}
        let mut {{variable}}: Vec<{{#has_String}}String{{/has_String}}{{^has_String}}&str{{/has_String}}> =
            pedra_lines.by_ref().take({{variable}}.parse().unwrap()).map(Into::into).collect();
{{/is_strings}}
{{/arguments}}
        let pedra_result = {{#path}}{{.}}::{{/path}}{{#type}}{{type}}{{^takes_self}}::{{/takes_self}}{{/type}}
            {{#takes_self}}{{#has_new}}::new(){{/has_new}}{{^has_new}}{}{{/has_new}}.{{/takes_self}}
            {{function}}({{#arguments}}{{comma}}{{#is_borrowed}}&mut {{/is_borrowed}}{{variable}}{{/arguments}});
        {{#returns_number}}pedra::Number::shown(&pedra_result){{/returns_number}}
        {{#returns_bool}}bool::to_string(&pedra_result){{/returns_bool}}
        {{#returns_string}}format!("\"{}\"", <_ as AsRef<str>>::as_ref(&pedra_result)){{/returns_string}}
        {{#returns_list}}pedra::list(pedra_result){{/returns_list}}
    });
}
