#include "core/studies/name_search.h"

#include <QRegularExpression>

namespace byway {

namespace {

QString withPlainDashes(QString text) {
    static const QRegularExpression dash(R"(\s*[\p{Pd}−→>]+\s*)");
    return text.replace(dash, "-");
}

} // namespace

NameSearch::NameSearch(const QString& typed) {
    constexpr qsizetype kMostParts = 63;
    static const QRegularExpression joint(R"(\s+and(\s+|$))");
    parts_ = withPlainDashes(typed).split(joint).mid(0, kMostParts);
}

quint64 NameSearch::partsIn(const QString& name) const {
    const QString plain = withPlainDashes(name);
    quint64 found = 0;
    for (qsizetype i = 0; i < parts_.size(); ++i)
        found |= plain.contains(parts_[i], Qt::CaseInsensitive) ? quint64{1} << i : 0;
    return found;
}

} // namespace byway
