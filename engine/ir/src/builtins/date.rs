//! Built-ins of dates, which have no time zone and count whole seconds.

use std::fmt;

use jiff::SignedDuration;
use jiff::civil::{self, DateTime};
use quarry_database::{Pool, Value};

use super::{Cell, Table};
use crate::Sort;

const EPOCH: DateTime = civil::date(1970, 1, 1).at(0, 0, 0, 0);

pub(crate) struct Date(DateTime);

impl Cell<'_> for Date {
    const SORT: Sort = Sort::Date;

    fn decode(value: Value, pool: &Pool) -> Self {
        Date(EPOCH.saturating_add(SignedDuration::from_secs(pool.float(value) as i64)))
    }

    fn encode(self, pool: &Pool) -> Value {
        pool.intern_float(self.0.duration_since(EPOCH).as_secs() as f64)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.strftime("%Y-%m-%d %H:%M:%S").fmt(out)
    }
}

fn parse(text: &str) -> Option<Date> {
    let formats = ["%d/%m/%Y %H:%M:%S", "%d/%m/%Y", "%d %B %Y", "%d %b %Y"];
    let other = || formats.iter().find_map(|format| DateTime::strptime(format, text).ok());
    text.parse().ok().or_else(other).map(Date)
}

pub(super) fn register(t: &mut Table) {
    partial!(t, "string.toDate", |text: &str| -> Date { parse(text) });
    total!(t, "date.daysTo", |from: Date, to: Date| -> i32 {
        (to.0.date().duration_since(from.0.date()).as_hours() / 24) as i32
    });
    total!(t, "date.getYear", |date: Date| -> i32 { date.0.year().into() });
    total!(t, "date.getMonth", |date: Date| -> String { date.0.strftime("%B").to_string() });
    total!(t, "date.getDay", |date: Date| -> i32 { date.0.day().into() });
    total!(t, "date.getHours", |date: Date| -> i32 { date.0.hour().into() });
    total!(t, "date.getMinutes", |date: Date| -> i32 { date.0.minute().into() });
    total!(t, "date.getSeconds", |date: Date| -> i32 { date.0.second().into() });
    total!(t, "date.toISO", |date: Date| -> String { date.0.to_string() });
    total!(t, "date.toString", |date: Date| -> String { date.to_string() });
}
