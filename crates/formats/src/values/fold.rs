//! One spelling for the many ways of typing a digit, a sign or a space.

/// The text with ASCII in place of full-width and typographic characters, without outer spaces.
pub(crate) fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        let after_digit = folded.ends_with(|it: char| it.is_ascii_digit());
        match letter {
            '！'..='～' => folded.extend(char::from_u32(u32::from(letter) - 0xFEE0)),
            '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{FEFF}' => {}
            // A Japanese keyboard gives this for the point.
            '。' | '｡' if after_digit && letters.peek().is_some_and(|it| it.is_numeric()) => {
                folded.push('.')
            }
            _ if letter.is_whitespace() => folded.push(' '),
            _ => match spelling(letter) {
                Some(plain) => folded.push_str(plain),
                None => folded.push(letter),
            },
        }
    }
    folded.trim().to_owned()
}

fn spelling(letter: char) -> Option<&'static str> {
    Some(match letter {
        '㎜' => "mm",
        '㎝' => "cm",
        '㍉' => "ミリ",
        '㌢' => "センチ",
        '㍍' => "メートル",
        '㌅' => "インチ",
        '′' | '’' | '‘' | '´' => "'",
        '″' | '”' | '“' => "\"",
        '−' | '‐' | '‑' | '–' | '—' | '―' => "-",
        '✕' | '✖' | '╳' | '⨯' | '☓' => "×",
        '⁄' | '∕' => "/",
        '≈' | '〜' => "~",
        '￥' => "¥",
        '½' => " 1/2",
        '¼' => " 1/4",
        '¾' => " 3/4",
        '⅛' => " 1/8",
        '⅜' => " 3/8",
        '⅝' => " 5/8",
        '⅞' => " 7/8",
        _ => return None,
    })
}
