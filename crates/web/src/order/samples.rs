use itadori_quote::{Date, Id, Job, Language};

/// A job that comes with the app, in Japanese and in English.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Sample([&'static str; 2]);

macro_rules! sample {
    ($name:literal) => {
        Sample([
            include_str!(concat!("../../../../www/samples/", $name, ".ja.json")),
            include_str!(concat!("../../../../www/samples/", $name, ".en.json")),
        ])
    };
}

impl Sample {
    pub(crate) const OPENING: Self = sample!("machine-guard");
    pub(crate) const MIXED: Self = sample!("shop-front");
    pub(crate) const PAPER: [Self; 3] = [sample!("paper-1"), sample!("paper-2"), sample!("paper-3")];

    pub(crate) fn job(self, language: Language, id: Id, today: Date) -> Job {
        let [japanese, english] = self.0;
        let saved = Job::open(language.pick(japanese, english).as_bytes());
        Job::new(id, today, saved.expect("a test opens every sample").order)
    }
}
