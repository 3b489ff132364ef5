//! Labels fit their shapes, and fall back to the number.

use itadori_formats::drawing::{Caption, Label, TextSizes};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const SIZES: TextSizes = TextSizes { largest: 20.0, smallest: 10.0, smallest_mark: 5.0 };

fn measure(text: &str) -> f64 {
    text.chars().count() as f64 / 2.0
}

fn label(name: &str, room: [f64; 2]) -> Option<Label> {
    Label::fit(&Caption::part(12, name, "880 × 290".into()), room, SIZES, measure)
}

#[test]
fn the_name_goes_first_then_the_size_then_the_number() {
    let lines = |room| label("Counter screen", room).map(|label| label.lines.join("|"));
    assert_eq!(lines([300.0, 60.0]).unwrap(), "12  Counter screen|880 × 290");
    assert_eq!(lines([300.0, 15.0]).unwrap(), "12  Counter screen  880 × 290");
    assert_eq!(lines([70.0, 30.0]).unwrap(), "12  Counter…|880 × 290");
    assert_eq!(lines([80.0, 15.0]).unwrap(), "12: 880 × 290");
    assert_eq!(lines([20.0, 15.0]).unwrap(), "12");
    assert_eq!(lines([6.0, 6.0]), None);
}

#[test]
fn text_turns_only_in_a_tall_narrow_part() {
    assert!(label("Shelf", [30.0, 200.0]).unwrap().upward);
    assert!(!label("Shelf", [150.0, 200.0]).unwrap().upward);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_label_stays_inside_its_shape(name in "\\PC{0,40}", room in prop::array::uniform2(0.0..300.0_f64)) {
        let Some(label) = label(&name, room) else { return Ok(()) };
        prop_assert!(label.lines[0].starts_with("12"));
        for (line, offset) in label.placed_lines() {
            let mut extent = [measure(line) * label.size, label.size];
            if label.upward {
                extent.reverse();
            }
            prop_assert!((0..2).all(|axis| 2.0 * offset[axis].abs() + extent[axis] <= room[axis]));
        }
    }
}
