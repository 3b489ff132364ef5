//! One layout: its drawing, its parts and its cuts.

use itadori_pack::Length;
use itadori_pack::cutting::Tally;
use itadori_quote::{Job, Unit};

use super::fetch_list::numbered;
use crate::drawing::{Area, Stroke, Surface, Text};
use crate::export::pdf::{Align, BLACK, Column, Document, Entry, Flow, GREY, Style, Table};
use crate::shop::{Pattern, Step};

/// Room for the sheet's sides, above and to the left of the drawing.
const DIMENSIONS: f64 = 14.0;
const TEXT: f64 = 8.5;
const NOTE: Style = Style::sized(7.5).coloured(GREY);
const MOST_TICK_BOXES: u32 = 30;

pub(super) fn draw(document: &mut Document<'_>, job: &Job, pattern: &Pattern) {
    let (language, symbol) = (pattern.language, pattern.unit.symbol());
    let (size, fence) = (language.pick("寸法", "Size"), language.pick("定規", "Fence"));
    let (size, fence) = (format!("{size} ({symbol})"), format!("{fence} ({symbol})"));
    let part_columns = [
        Column(language.pick("番号", "No."), 11.0, Align::Centre),
        Column(language.pick("品名", "Name"), 48.0, Align::Left),
        Column(&size, 30.0, Align::Right),
        Column(language.pick("数量", "Qty"), 11.0, Align::Right),
    ];
    let cut_columns = [
        Column(language.pick("切断", "Cut"), 8.0, Align::Right),
        Column(language.pick("切る材", "Piece on the saw"), 20.0, Align::Left),
        Column(&size, 21.0, Align::Right),
        Column(language.pick("向き", "Way"), 8.0, Align::Centre),
        Column(&fence, 12.0, Align::Right),
        Column(language.pick("取れるもの", "Comes off"), 31.0, Align::Left),
    ];
    let (parts, cuts) = (part_rows(job, pattern), cut_rows(&pattern.steps()));
    let mut flow = Flow::on_page(document, document.page_count());
    heading(document, &mut flow, pattern);

    // The drawing gives way, and then the type, so that an ordinary layout stays on one page.
    let part_lines =
        |row: &Vec<Entry>| 1 + usize::from(!row[1].note.is_empty()) + usize::from(row[1].text.len() > 30);
    let rows = (parts.iter().map(part_lines).sum::<usize>().div_ceil(2) + 2 + cuts.len() + 1) as f64;
    let row_height = Table::plain(&[], 1.0).row_height();
    let sheet = pattern.drawing.sheet;
    let natural = (flow.width() - DIMENSIONS) * sheet.width.to_mm() / sheet.length.to_mm();
    let spare = flow.room() - DIMENSIONS - 52.0;
    let height = (spare - rows * row_height * TEXT).clamp(250.0, 480.0).min(natural);
    let text_size =
        Some((spare - height) / rows / row_height).filter(|&it| it >= 6.5).map_or(TEXT, |it| it.min(10.0));
    drawing(document, &mut flow, pattern, height);

    flow.y += 8.0;
    let table = Table::plain(&part_columns, text_size);
    let (mut left, mut right) = (flow.between(0.0, 0.49), flow.between(0.51, 1.0));
    let (half, mut parts) = (parts.len().div_ceil(2), parts.into_iter());
    table.draw(document, &mut left, parts.by_ref().take(half));
    table.draw(document, &mut right, parts);
    flow.catch_up(left);
    flow.catch_up(right);
    flow.y += 10.0;
    Table::plain(&cut_columns, text_size).draw(document, &mut flow, cuts);
    flow.y += 3.0;
    flow.paragraph(document, &summary(job, pattern), NOTE);
}

fn heading(document: &mut Document<'_>, flow: &mut Flow, pattern: &Pattern) {
    let area = flow.take(document, 26.0);
    document.write(&pattern.title(), area, Style::sized(16.0).bold());
    document.write(&format!("×{}", pattern.count), area, Style::sized(22.0).bold().aligned(Align::Right));
    if pattern.count <= MOST_TICK_BOXES {
        let boxes = Area { x: area.x + 130.0, width: area.width - 190.0, ..area };
        document.write(&"□".repeat(pattern.count as usize), boxes, Style::sized(13.0).aligned(Align::Right));
    }
    flow.paragraph(document, &pattern.stock(), Style::sized(11.0));
    flow.y += 3.0;
    flow.rule(document, Stroke::solid(BLACK, 1.0));
    flow.y += 4.0;
}

fn drawing(document: &mut Document<'_>, flow: &mut Flow, pattern: &Pattern, height: f64) {
    let area = flow.take(document, height + DIMENSIONS);
    let room =
        Area { x: area.x + DIMENSIONS, y: area.y + DIMENSIONS, width: area.width - DIMENSIONS, height };
    let (view, sheet) = (Document::view(&pattern.drawing, room), pattern.drawing.sheet);
    pattern.paint_numbered(document, &view);
    let drawn = view.area(sheet);
    let ([x, y], [length, width]) =
        (drawn.centre(), [sheet.length, sheet.width].map(|it| pattern.unit.format(it)));
    document.text(Text::new(&length, [x, drawn.y - 8.5], TEXT, BLACK));
    document.text(Text { upward: true, ..Text::new(&width, [drawn.x - 9.5, y], TEXT, BLACK) });
}

/// Every part and offcut with its size, so that nothing rests on a label's fitting in the drawing.
fn part_rows(job: &Job, pattern: &Pattern) -> Vec<Vec<Entry>> {
    let parts = pattern.rows.iter().zip(&pattern.drawing.captions).map(|(&(row, pieces), caption)| {
        let note = job.order.rows[row].finish(pattern.language);
        let name = Entry { text: caption.name.clone(), note, ..Entry::default() };
        vec![numbered(row + 1), name, caption.size.clone().into(), pieces.to_string().into()]
    });
    let offcuts = pattern.offcuts().iter().map(|offcut| {
        let name = pattern.language.pick("端材（保管する）", "Offcut, to the rack").to_owned();
        vec![Entry::bold(offcut.mark.clone()), name.into(), offcut.size.clone().into(), "1".to_owned().into()]
    });
    parts.chain(offcuts).collect()
}

/// Cuts that take the same part off the rest of a piece again and again share a row.
fn cut_rows(steps: &[Step]) -> Vec<Vec<Entry>> {
    let repeats = |one: &Step, next: &Step| {
        next.continues && (one.arrow, &one.fence, &one.result) == (next.arrow, &next.fence, &next.result)
    };
    let mut done = 0;
    let row = |run: &[Step]| {
        let (step, first) = (&run[0], done + 1);
        done += run.len();
        let (numbers, result) = match run.len() {
            1 => (first.to_string(), step.result.clone()),
            times => (format!("{first}–{done}"), format!("{} ×{times}", step.result)),
        };
        let [piece, size, arrow] = [&step.piece, &step.size, step.arrow].map(|text| text.to_owned().into());
        vec![Entry::bold(numbers), piece, size, arrow, Entry::bold(step.fence.clone()), result.into()]
    };
    steps.chunk_by(repeats).map(row).collect()
}

fn summary(job: &Job, pattern: &Pattern) -> String {
    let (language, unit) = (pattern.language, pattern.unit);
    let kerf = job.order.stock(pattern.material).map_or(Length::ZERO, |stock| stock.material.kerf);
    let kerf = format!("{} {}", unit.format(kerf), unit.symbol());
    let tally = |tally: Tally| {
        let (ticks, symbol) = match unit {
            Unit::Inch => (12 * Length::TICKS_PER_INCH, "ft"),
            _ => (1000 * Length::TICKS_PER_MM, "m"),
        };
        let (count, length) = (tally.count, tally.ticks as f64 / f64::from(ticks));
        language
            .pick(format!("{count} 回（{length:.2} {symbol}）"), format!("{count} ({length:.2} {symbol})"))
    };
    let (inner, trim) = (tally(pattern.cutting.inner()), tally(pattern.cutting.trim()));
    let how = if pattern.cutting.is_sawn() {
        language.pick(
            "定規の寸法は、定規側に残る材の寸法です。",
            "The fence is the size of the piece between fence and blade.",
        )
    } else {
        language.pick("輪郭に沿って切断します。", "Cut along the outlines.")
    };
    language.pick(
        format!("1枚あたり切断 {inner}、耳落とし {trim}。刃厚 {kerf}。{how}斜線は廃材です。"),
        format!("Cuts on each sheet: {inner}. Trim cuts: {trim}. Kerf: {kerf}. {how} Hatching is waste."),
    )
}
