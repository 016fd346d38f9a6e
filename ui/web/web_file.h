#pragma once

#include <QHash>
#include <QJsonValue>

namespace byway::ui {

/// Collects one part of a web page's data, which the page unpacks when it first needs it.
class Bundle {
public:
    /// Stores equal values once, and returns a reference that the page replaces with the value.
    QJsonValue share(const QJsonValue& value);
    /// Returns `root`, with all that was shared, compressed and in Base64. No user's text can be
    /// taken for markup in that form.
    QByteArray pack(const QJsonValue& root) const;

private:
    QHash<QByteArray, int> numbers_;
    QByteArray values_;
};

/// Returns a page that holds its script, its style and these bundles, and may load nothing else.
/// The first bundle says what the page is; resources/web/data.d.ts describes them all.
QByteArray webFile(const QString& title, const QByteArrayList& bundles);

bool isWebPage(const QString& path);

} // namespace byway::ui
