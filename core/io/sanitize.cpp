#include "core/io/sanitize.h"

#include "core/model/input_error.h"

namespace byway::io {
namespace {

bool isUnstorable(QChar c) {
    return (c < u' ' && c != u'\t' && c != u'\n') || c >= u'\ufffe';
}

bool needsSanitizing(QStringView text) {
    return std::ranges::any_of(text, isUnstorable) || !text.isValidUtf16();
}

class Sanitizer {
public:
    bool sawControl = false;

    /// Returns whether it changed.
    bool sanitize(QString& text) {
        constexpr char16_t kFirstSign = u'␀';
        if (!needsSanitizing(text))
            return false;
        text.replace("\r\n", "\n").replace(u'\r', u'\n');
        sawControl |= needsSanitizing(text);
        const QList<uint> codes = text.toUcs4(); // This replaces half a surrogate pair.
        text = QString::fromStdU32String({codes.begin(), codes.end()});
        for (QChar& c : text)
            if (isUnstorable(c))
                c = c < u' ' ? QChar(kFirstSign + c.unicode()) : QChar::ReplacementCharacter;
        return true;
    }

    void sanitize(Attributes& attributes) {
        if (std::ranges::none_of(attributes, [](const auto& item) {
                return needsSanitizing(item.name) || needsSanitizing(item.value);
            }))
            return;
        for (auto [name, value] : std::exchange(attributes, {})) {
            sanitize(name);
            sanitize(value);
            attributes.set(name, value);
        }
    }

    /// Returns whether any value changed.
    bool sanitize(Column& column) {
        const TextPool& texts = column.texts();
        if (std::ranges::none_of(firstIds<quint32>(texts.size()), [&](quint32 number) {
                return needsSanitizing(texts.text(number));
            }))
            return false;
        for (qsizetype row = 0; row < column.rowLimit(); ++row)
            if (QString text = column.text(row); sanitize(text))
                column.set(row, text);
        return true;
    }

    /// What is kept under an attribute's name has to follow that name.
    void sanitizeKeys(auto& byName) {
        for (const QString& old : byName.keys())
            if (QString name = old; sanitize(name))
                byName.insert(name, byName.take(old));
    }

    void sanitize(AttributeTable& table) {
        for (auto [name, column] : std::exchange(table, {})) {
            sanitize(name);
            sanitize(column);
            // Two names may have become the same, and neither column may be lost.
            while (table[name].valueCount() > 0)
                name += u'_';
            table.edit(name) = column;
        }
    }
};

} // namespace

bool sanitizeText(GraphData& data) {
    Sanitizer sanitizer;
    sanitizer.sanitize(data.attributes);
    sanitizer.sanitize(data.labels);
    sanitizer.sanitize(data.fileEdgeIds);
    sanitizer.sanitize(data.vertexAttributes);
    sanitizer.sanitize(data.edgeAttributes);
    sanitizer.sanitizeKeys(data.decimalMarks);
    sanitizer.sanitizeKeys(data.units);
    for (QString& unit : data.units)
        sanitizer.sanitize(unit);
    if (sanitizer.sanitize(data.ids)) {
        const ColumnIndex byId(data.ids);
        for (const VertexId vertex : data.vertexIds())
            if (byId.isRepeated(index(vertex)))
                throw InputError(tr("two ids differ only in control characters: %1")
                                     .arg(quoted(data.id(vertex))));
    }
    return sanitizer.sawControl;
}

} // namespace byway::io
