//! Canvases paint in turn, one to a frame. A screenful at once would hold up the next keystroke.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use gloo::render::{AnimationFrame, request_animation_frame};
use yew::Callback;

thread_local! {
    static WAITING: RefCell<VecDeque<Weak<Callback<()>>>> = RefCell::default();
    static FRAME: RefCell<Option<AnimationFrame>> = RefCell::default();
}

/// A place in the queue. Dropping it gives the place up.
pub(super) struct Turn {
    _paint: Rc<Callback<()>>,
}

pub(super) fn wait(paint: Callback<()>) -> Turn {
    let paint = Rc::new(paint);
    WAITING.with_borrow_mut(|waiting| waiting.push_back(Rc::downgrade(&paint)));
    ask_for_frame();
    Turn { _paint: paint }
}

fn ask_for_frame() {
    FRAME.with_borrow_mut(|frame| _ = frame.get_or_insert_with(|| request_animation_frame(|_| next())));
}

fn next() {
    FRAME.take();
    let mut waiting = std::iter::from_fn(|| WAITING.with_borrow_mut(VecDeque::pop_front));
    if let Some(paint) = waiting.find_map(|paint| paint.upgrade()) {
        paint.emit(());
        ask_for_frame();
    }
}
