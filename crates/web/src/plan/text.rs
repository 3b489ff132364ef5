crate::i18n::messages! {
    searching { en: "Searching for a better plan", ja: "より良い板取りを探しています" }
    worker_replaced(cause: &str) {
        en: "The search broke off and was started again ({cause}).",
        ja: "計算が途中で止まったため、やり直しました（{cause}）。"
    }
    worker_failed(cause: &str) {
        en: "The search could not run ({cause}). Your order is safe.",
        ja: "計算を実行できませんでした（{cause}）。入力した内容は残っています。"
    }
}
