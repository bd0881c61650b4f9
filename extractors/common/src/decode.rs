//! Turns the bytes of any text file that Quarry reads into a string.

use std::str::FromStr;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};

/// A character encoding, parsed from a name such as `windows-1252`, `gbk` or `shift_jis`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let lower = name.trim().to_ascii_lowercase();
        // Java and Windows names that the WHATWG list lacks.
        let label = match lower.as_str() {
            "cp932" => "shift_jis",
            "cp936" | "ms936" => "gbk",
            "cp949" | "ms949" => "euc-kr",
            "cp950" | "ms950" => "big5",
            "latin-1" => "latin1",
            other => other,
        };
        encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).map(Self).ok_or_else(
            || format!("unknown encoding `{name}`; try utf-8, windows-1252, gbk or shift_jis"),
        )
    }
}

/// The text of a file.
#[derive(Debug)]
pub struct Decoded {
    /// The text, with `\n` for every line ending and no byte-order mark or closing Ctrl-Z.
    pub text: String,
    /// What to tell the user, if the encoding was a guess or some bytes did not fit it.
    pub warning: Option<String>,
}

/// The bytes are not text.
#[derive(Debug, thiserror::Error)]
#[error("it holds binary data, not text")]
pub struct DecodeError;

/// How many bytes at the start decide whether a file is binary or UTF-16.
const SAMPLE: usize = 8192;

/// Decodes a file by its byte-order mark, else as `encoding`, else as what its bytes look like.
pub fn decode(bytes: &[u8], encoding: Option<Encoding>) -> Result<Decoded, DecodeError> {
    let Decoded { mut text, warning } = match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => decode_utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => decode_utf32(rest, u32::from_be_bytes),
        _ => decode_text(bytes, encoding),
    };
    text.truncate(text.trim_end_matches('\u{1A}').len());
    if is_binary(text.as_bytes()) {
        return Err(DecodeError);
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    Ok(Decoded { text, warning })
}

fn decode_text(bytes: &[u8], given: Option<Encoding>) -> Decoded {
    let marked = encoding_rs::Encoding::for_bom(bytes);
    let bytes = &bytes[marked.map_or(0, |(_, length)| length)..];
    let known = (marked.map(|(encoding, _)| encoding))
        .or_else(|| unmarked_utf16(bytes))
        .or(given.map(|given| given.0))
        .or_else(|| str::from_utf8(bytes).is_ok().then_some(UTF_8));
    let encoding = known.unwrap_or_else(|| {
        let mut detector = chardetng::EncodingDetector::new();
        detector.feed(bytes, true);
        detector.guess(None, false)
    });
    // A lone Ctrl-Z byte would be half a UTF-16 unit.
    let half_unit = (encoding == UTF_16LE || encoding == UTF_16BE) && bytes.len() % 2 == 1;
    let bytes = bytes.strip_suffix(&[0x1A]).filter(|_| half_unit).unwrap_or(bytes);
    let (text, malformed) = encoding.decode_without_bom_handling(bytes);
    let name = encoding.name();
    let warning = match known {
        None => Some(format!("not UTF-8, so read as {name}; name the encoding with --encoding")),
        Some(_) => malformed.then(|| format!("bytes that are not {name} were replaced")),
    };
    Decoded { text: text.into_owned(), warning }
}

fn decode_utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Decoded {
    let chars = bytes.as_chunks().0.iter().map(|&bytes| char::from_u32(unit(bytes)));
    let malformed = chars.clone().any(|c| c.is_none());
    Decoded {
        text: chars.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect(),
        warning: malformed.then(|| "bytes that are not UTF-32 were replaced".to_owned()),
    }
}

/// Code is mostly ASCII, so in UTF-16 most high bytes are zero and few low bytes are.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    bytes.iter().take(128).find(|&&byte| byte == 0)?;
    let units = bytes[..bytes.len().min(SAMPLE)].as_chunks::<2>().0;
    let zeros = |side: usize| units.iter().filter(|unit| unit[side] == 0).count();
    let is_high = |side: usize| zeros(side) * 2 > units.len() && zeros(1 - side) * 10 < units.len();
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| is_high(side)).map(|pair| pair.1)
}

/// Control codes in string literals do not make a file binary: a binary has them from its start.
fn is_binary(bytes: &[u8]) -> bool {
    let is_control = |byte: &&u8| **byte < 9 || (14..26).contains(*byte);
    let controls = |length| bytes.iter().take(length).filter(is_control).count();
    controls(128) > 0 && controls(SAMPLE) * 25 > bytes.len().min(SAMPLE)
}

#[cfg(test)]
mod tests {
    use super::*;

    const SOURCE: &str = "class A {\n  // これは日本語のコメントです。表\n}\n";

    #[test]
    fn every_form_gives_the_same_text() {
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(bytes).collect()
        };
        let marked = format!("\u{FEFF}{SOURCE}");
        let forms = [
            marked.clone().into_bytes(),
            SOURCE.replace('\n', "\r\n").into_bytes(),
            SOURCE.replace('\n', "\r").into_bytes(),
            format!("{SOURCE}\u{1A}").into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(SOURCE, u16::to_le_bytes),
            marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        ];
        for bytes in forms {
            let decoded = decode(&bytes, None).unwrap();
            assert_eq!((decoded.text.as_str(), decoded.warning), (SOURCE, None));
        }
    }

    #[test]
    fn a_guessed_code_page_is_reported_and_a_given_one_is_not() {
        let bytes = encoding_rs::SHIFT_JIS.encode(SOURCE).0;
        let guessed = decode(&bytes, None).unwrap();
        assert_eq!(guessed.text, SOURCE);
        assert!(guessed.warning.unwrap().contains("Shift_JIS"));
        let given = decode(&bytes, Some("cp932".parse().unwrap())).unwrap();
        assert_eq!((given.text.as_str(), given.warning), (SOURCE, None));
    }

    #[test]
    fn binary_data_is_refused() {
        assert!(decode(&(0..=255).collect::<Vec<u8>>(), None).is_err());
        assert!(decode(&[0; 64], None).is_err());
        let literal = format!("{}\"{}\"", "// A comment.\n".repeat(10), "\0\u{1}".repeat(100));
        assert_eq!(decode(literal.as_bytes(), None).unwrap().text, literal);
        assert_eq!(decode(b"", None).unwrap().text, "");
        assert_eq!(decode("é".as_bytes(), None).unwrap().text, "é");
    }
}
