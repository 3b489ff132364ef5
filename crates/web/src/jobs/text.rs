crate::i18n::messages! {
    search { en: "Search jobs", ja: "案件を検索" }
    search_hint { en: "Search by customer, subject, number or part", ja: "宛先・件名・見積番号・部材名で検索" }
    new_job { en: "New job", ja: "新しい案件" }
    open_file { en: "Open file", ja: "ファイルを開く" }
    saved_jobs { en: "Saved jobs", ja: "保存済みの案件" }
    no_jobs {
        en: "No jobs yet. An order is saved here as soon as you change it.",
        ja: "案件はまだありません。注文を入力すると、自動でここに保存されます。"
    }
    no_match { en: "No job matches.", ja: "該当する案件はありません。" }
    more(count: usize) { en: "Show more ({count} left)", ja: "さらに表示（残り{count}件）" }
    untitled { en: "Untitled", ja: "件名なし" }
    pieces(count: u64) { en: "{count} pieces" or "1 piece" if count == 1, ja: "部材{count}枚" }
    draft { en: "Draft", ja: "下書き" }
    issued { en: "Issued", ja: "発行済み" }
    revising { en: "Being revised", ja: "改訂中" }
    cut { en: "Cut", ja: "加工済み" }
    copy_of(title: &str) { en: "{title} (copy)", ja: "{title}（コピー）" }
    deleted(title: &str) { en: "Deleted “{title}”.", ja: "「{title}」を削除しました。" }

    unreadable(kind: &str, key: &str) { en: "A {kind} that cannot be read ({key})", ja: "読み込めない{kind}（{key}）" }
    save_as_is { en: "Save it as a file", ja: "そのままファイルに保存" }
    discard { en: "Delete what cannot be read?", ja: "読み込めないデータを削除しますか？" }
    discard_about {
        en: "This cannot be undone. Save it as a file first if it may be needed.",
        ja: "この操作は元に戻せません。必要であれば、先にファイルに保存してください。"
    }

    not_read(name: &str) { en: "The browser could not read {name}.", ja: "{name}を読み取れませんでした。" }
    not_opened(name: &str, cause: &str) { en: "{name} cannot be opened. {cause}", ja: "{name}を開けません。{cause}" }
    opened_beside {
        en: "This device has a different version of this job. Both are kept in the list of jobs.",
        ja: "この端末には同じ案件の別の版があります。両方を案件一覧に残しました。"
    }
    price_list_taken(count: usize) {
        en: "The price list is replaced: {count} materials." or "The price list is replaced: 1 material." if count == 1,
        ja: "価格表を入れ替えました（材料{count}件）。"
    }

    link { en: "Link to this order", ja: "この注文のリンク" }
    the_link { en: "The link", ja: "リンク" }
    link_about {
        en: "The link holds the parts, the addressee and the selling prices, but no cost. Nothing is sent to a server.",
        ja: "リンクには部材・宛先・売価が入ります。原価は入りません。サーバーには何も送信されません。"
    }
    long_link {
        en: "Some mail and chat programs cut a link this long. The job file is safer.",
        ja: "リンクが長いため、メールやチャットで途切れることがあります。案件ファイルのほうが確実です。"
    }
    copy_link { en: "Copy link", ja: "リンクをコピー" }
    copied { en: "Copied", ja: "コピーしました" }

    backup { en: "Backup", ja: "バックアップ" }
    backup_about {
        en: "One file holds every job, the price list and the offcuts. Restoring adds to what is here and removes nothing.",
        ja: "すべての案件・価格表・端材を1つのファイルに保存します。復元しても、いまあるデータは消えません。"
    }
    back_up_now { en: "Back up now", ja: "今すぐバックアップ" }
    restore { en: "Restore", ja: "復元" }
    persistent {
        en: "Your data is on this device only. The browser has agreed to keep it.",
        ja: "データはこの端末の中だけにあります。ブラウザが自動で消すことはありません。"
    }
    evictable {
        en: "Your data is on this device only, and the browser may clear it. Install the app and back up often.",
        ja: "データはこの端末の中だけにあり、ブラウザに消されることがあります。ホーム画面に追加し、こまめにバックアップしてください。"
    }
    restored(jobs: usize, materials: usize, offcuts: usize) {
        en: "Restored. Jobs added: {jobs}; materials: {materials}; offcuts: {offcuts}.",
        ja: "復元しました。案件{jobs}件、材料{materials}件、端材{offcuts}件を追加しました。"
    }
    restored_beside(count: usize) {
        en: " {count} jobs differed from the ones here, so both versions are kept."
            or " One job differed from the one here, so both versions are kept." if count == 1,
        ja: "内容の異なる案件{count}件は、両方を残しています。"
    }
    not_restored(count: usize) {
        en: "{count} items in the backup are damaged or from a newer Itadori, and were not restored. Keep the file."
            or "One item in the backup is damaged or from a newer Itadori, and was not restored. Keep the file." if count == 1,
        ja: "バックアップのうち{count}件は、壊れているか新しい版のデータのため復元できません。ファイルは保管しておいてください。"
    }
    price_list_kept {
        en: "The backup’s price list differs. This device’s prices were kept.",
        ja: "バックアップの価格表は内容が異なります。この端末の価格をそのまま残しました。"
    }
    use_backups_list { en: "Use the backup’s", ja: "バックアップのものを使う" }
}
