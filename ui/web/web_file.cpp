#include "ui/web/web_file.h"

#include "core/io/reader/decode.h"
#include "core/model/text.h"
#include "core/model/tr.h"
#include "ui/widgets/theme.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace byway::ui {
namespace {

QByteArray compactJson(const QJsonValue& value) {
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

/// A file on disk cannot import modules, so they are joined into one. Their top-level names must
/// therefore differ, and only the last line of main.js may run anything.
QByteArray joinedScript() {
    static const QRegularExpression linkage("^import [^;]*;\n|^export ",
                                            QRegularExpression::MultilineOption);
    QStringList names = QDir(":/web").entryList({"*.js"}, QDir::Files, QDir::Name);
    names.move(names.indexOf("main.js"), names.size() - 1);
    QString script;
    for (const QString& name : std::as_const(names))
        script += io::readTextFile(":/web/" + name).text;
    return script.remove(linkage).toUtf8();
}

QString colourRule(const Theme& colours) {
    QString rule = ":root {";
    for (const auto& [name, colour] : colours.named())
        rule += QString(" --%1: %2;").arg(name, colour.name());
    for (Priority priority = 1; priority <= 5; ++priority)
        rule += QString(" --priority%1: %2;")
                    .arg(QString::number(priority), colours.priorityFill(priority).name());
    return rule + " }\n";
}

QByteArray joinedStyle() {
    QString style = colourRule(Theme::light()) + "@media (prefers-color-scheme: dark) { " +
                    colourRule(Theme::dark()) + "}\n";
    for (const QFileInfo& file : QDir(":/web").entryInfoList({"*.css"}, QDir::Files, QDir::Name))
        style += io::readTextFile(file.filePath()).text;
    return style.toUtf8();
}

QByteArray allowed(const QByteArray& source) {
    return "'sha256-" + QCryptographicHash::hash(source, QCryptographicHash::Sha256).toBase64() +
           "'";
}

} // namespace

QJsonValue Bundle::share(const QJsonValue& value) {
    const QByteArray text = compactJson(value);
    if (!numbers_.contains(text)) {
        numbers_.insert(text, static_cast<int>(numbers_.size()));
        values_ += text + ',';
    }
    return QJsonObject{{"@", numbers_.value(text)}};
}

QByteArray Bundle::pack(const QJsonValue& root) const {
    // Qt puts the length before the zlib stream.
    constexpr qsizetype kLengthBytes = 4;
    return qCompress('[' + values_ + compactJson(root) + ']').sliced(kLengthBytes).toBase64();
}

QByteArray webFile(const QString& title, const QByteArrayList& bundles) {
    const QByteArray script = joinedScript();
    const QByteArray style = joinedStyle();
    return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
           "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
           "img-src data:; script-src " +
           allowed(script) + "; style-src " + allowed(style) +
           "\">\n"
           "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
           "<link rel=\"icon\" href=\"data:image/svg+xml;base64," +
           io::readFileBytes(":/icons/byway.svg").toBase64() + "\">\n<title>" +
           title.simplified().toHtmlEscaped().toUtf8() + "</title>\n<style>" + style +
           "</style></head><body>\n<noscript>" + tr("This page needs JavaScript.").toUtf8() +
           "</noscript>\n<script type=\"text/plain\" id=\"bundles\">" + bundles.join('\n') +
           "</script>\n<script type=\"module\">" + script + "</script></body></html>\n";
}

bool isWebPage(const QString& path) {
    return isOneOf(QFileInfo(path).suffix(), {u"html", u"htm"});
}

} // namespace byway::ui
