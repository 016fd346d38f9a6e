#include "core/io/formats/workbook.h"

#include "core/io/formats/formats.h"
#include "core/io/formats/number_format.h"
#include "core/io/formats/xml.h"
#include "core/io/reader/end_names.h"
#include "core/io/reader/limits.h"
#include "core/io/tables/edge_table.h"
#include "core/io/tables/node_table.h"

#include <QDir>
#include <QRegularExpression>

#include <set>

namespace byway::io {
namespace {

/// This stands for an error, or a formula with no saved value.
const QString kNoValue = "#N/A";

bool hasValue(const Row& row) {
    return std::ranges::any_of(
        row.cells(), [](const QString& cell) { return !cell.isEmpty() && cell != kNoValue; });
}

/// Reads the parts of an .xlsx file, each of which is XML.
class Workbook {
public:
    explicit Workbook(ImportContext& context) : context_(context) {
        QString main = "xl/workbook.xml";
        if (context.files.members().contains("_rels/.rels"))
            main = pathOfType(relationshipsOf({}), u"/officeDocument", main);
        const QHash<QString, Relationship> parts = relationshipsOf(main);
        forEachChildOf(main, u"workbook", [&](XmlReader& xml, const QString& part) {
            if (toBoolean(xml.attribute("date1904")) == true)
                epoch_ = QDate(1904, 1, 1);
            wantsRecalculation_ |= toBoolean(xml.attribute("fullCalcOnLoad")) == true;
            xml.forEachChild([&](const QString& /*sheet*/) {
                for (const auto& [name, value] : xml.attributes()) {
                    if (part != u"sheets" || !name.endsWith(":id") ||
                        !(parts.value(value).type + parts.value(value).path).contains("worksheet"))
                        continue;
                    names << xml.attribute("name");
                    paths_ << parts.value(value).path;
                    if (!isOneOf(xml.attribute("state"), {u"hidden", u"veryHidden"}))
                        visible << names.last();
                }
            });
        });
        const QString strings = pathOfType(parts, u"/sharedStrings", "xl/sharedStrings.xml");
        if (context.files.members().contains(strings))
            forEachChildOf(strings, u"sst",
                           [&](XmlReader& xml, const QString&) { strings_ << richText(xml); });
        if (const QString styles = pathOfType(parts, u"/styles", "xl/styles.xml");
            context.files.members().contains(styles))
            readStyles(styles);
    }

    QStringList names;
    /// A hidden sheet is read only if it is asked for by name.
    QStringList visible;

    /// Reads a sheet, and warns of whatever a person may see otherwise in it.
    Table sheet(const QString& name) {
        Table table = peek(name);
        for (const QString& doubt : std::as_const(doubts_))
            context_.warn(tr("The sheet %1 has %2.").arg(quoted(name), doubt));
        return table;
    }

    Table peek(const QString& name) {
        static const QRegularExpression oneRow(R"(^\D+(\d+)(:\D+\1)?$)");
        doubts_.clear();
        Table table{u','};
        forEachChildOf(
            paths_.at(names.indexOf(name)), u"worksheet", [&](XmlReader& xml, const QString& part) {
                int line = 0;
                if (part == u"sheetData")
                    xml.forEachChild([&](const QString& /*row*/) {
                        line = xml.attribute("r").isEmpty() ? line + 1
                                                            : xml.attribute("r").left(9).toInt();
                        const bool isHidden = isOneOf(xml.attribute("hidden"), {u"1", u"true"});
                        if (const Row row = readRow(xml, *table.store, line); hasValue(row)) {
                            table.rows << row;
                            if (isHidden)
                                doubts_.insert(tr("hidden rows, which were read like the others"));
                        }
                    });
                else if (part == u"mergeCells")
                    xml.forEachChild([&](const QString& /*range*/) {
                        if (!xml.attribute("ref").contains(oneRow))
                            doubts_.insert(tr("cells merged over several rows, whose value counts "
                                              "only in the first"));
                    });
            });
        // A table need not start in column A.
        while (!table.rows.isEmpty() &&
               std::ranges::all_of(table.rows, [](const Row& row) { return row[0].isEmpty(); }))
            for (Row& row : table.rows)
                row = row.withoutFirst();
        return table;
    }

private:
    struct Relationship {
        QString type;
        QString path;
    };

    /// Lists, by their ids, the parts that `part` refers to, or that the whole file does.
    QHash<QString, Relationship> relationshipsOf(const QString& part) const {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        QHash<QString, Relationship> all;
        forEachChildOf(folder + "_rels/" + part.mid(folder.size()) + ".rels", u"Relationships",
                       [&](XmlReader& xml, const QString&) {
                           const QString target = xml.attribute("Target");
                           all.insert(xml.attribute("Id"),
                                      {xml.attribute("Type"),
                                       target.startsWith(u'/') ? target.mid(1)
                                                               : QDir::cleanPath(folder + target)});
                       });
        return all;
    }

    static QString pathOfType(const QHash<QString, Relationship>& parts, QStringView type,
                              const QString& usual) {
        const auto found = std::ranges::find_if(
            parts, [&](const Relationship& part) { return part.type.endsWith(type); });
        return found == parts.end() ? usual : found->path;
    }

    void forEachChildOf(const QString& path, QStringView root,
                        const std::function<void(XmlReader&, const QString&)>& visit) const {
        if (!context_.files.members().contains(path))
            throw InputError(tr("the workbook lacks its part %1").arg(quoted(path)));
        XmlReader xml(context_, decode(context_.files.members().value(path)).text, root);
        xml.forEachChild([&](const QString& element) { visit(xml, element); });
    }

    void readStyles(const QString& path) {
        QHash<QString, QString> codes;
        forEachChildOf(path, u"styleSheet", [&](XmlReader& xml, const QString& part) {
            xml.forEachChild([&](const QString& /*format*/) {
                if (part == u"numFmts")
                    codes.insert(xml.attribute("numFmtId"), xml.attribute("formatCode"));
                else if (part == u"cellXfs")
                    numberFormats_
                        << codes.value(xml.attribute("numFmtId"),
                                       builtInNumberFormat(xml.attribute("numFmtId").toInt()));
            });
        });
    }

    /// Text in several styles is a list of runs. Phonetic hints are no part of it.
    static QString richText(XmlReader& xml) {
        QString text;
        xml.forEachChild([&](const QString& element) {
            text += element == u"t"   ? unescaped(xml.readText())
                    : element == u"r" ? richText(xml)
                                      : QString();
        });
        return text;
    }

    /// A character that XML would not keep is written as _x000D_.
    static QString unescaped(const QString& text) {
        static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
        QString plain;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
            plain += text.mid(done, match.capturedStart() - done) +
                     QChar(match.captured(1).toUShort(nullptr, 16));
            done = match.capturedEnd();
        }
        return plain + text.mid(done);
    }

    QString readCell(XmlReader& xml) {
        const QString type = xml.attribute("t");
        const QString format = numberFormats_.value(xml.attribute("s").toInt());
        QString value;
        bool isFormula = false;
        xml.forEachChild([&](const QString& element) {
            isFormula |= element == u"f";
            if (element == u"v" || element == u"is")
                value = element == u"v" ? xml.readText() : richText(xml);
        });
        if (type == u"e" || (isFormula && value.isEmpty() && type != u"str")) {
            doubts_.insert(type == u"e" ? tr("errors such as #REF!, which count as missing values")
                                        : tr("formulas with no saved value, which count as "
                                             "missing; open the workbook and save it again"));
            return kNoValue;
        }
        // A program that cannot work formulas out saves 0, and asks for a recalculation.
        if (isFormula && wantsRecalculation_ && value == u"0")
            doubts_.insert(tr("formulas whose saved value of 0 may be a placeholder; open the "
                              "workbook and save it again"));
        if (type == u"d")
            return isoMoment(value, format);
        if (type == u"s" && !value.isEmpty() &&
            toCount(value).value_or(strings_.size()) >= strings_.size())
            throw InputError(tr("the workbook is damaged: a cell names a text that it lacks"));
        if (type == u"s")
            return value.isEmpty() ? value : strings_.at(*toCount(value));
        if (type == u"b")
            return value == u"1" ? "true" : "false";
        // A number is stored with more digits than the spreadsheet shows, the last of them noise.
        const auto number =
            (type.isEmpty() || type == u"n") && value.contains(QRegularExpression("[.eE]"))
                ? toReal(value)
                : std::nullopt;
        const QString shown = number ? realText(*number) : value;
        return format.isEmpty() || !toReal(shown) ? shown : formattedNumber(shown, format, epoch_);
    }

    Row readRow(XmlReader& xml, CellStore& store, int line) {
        Row row{&store, store.size(), 0, line};
        qint64 column = 0;
        xml.forEachChild([&](const QString& /*cell*/) {
            qint64 stated = 0;
            for (const QChar letter : xml.attribute("r").left(4))
                stated = letter.isLetter() ? 26 * stated + (letter.toUpper().unicode() - u'A' + 1)
                                           : stated;
            column = std::max(column + 1, stated);
            const QString value = readCell(xml).trimmed().normalized(QString::NormalizationForm_C);
            if (!value.isEmpty() &&
                (column > kMostAttributes || store.size() > kMostAttributeValues))
                throw InputError(tr("the sheet has more than %1 columns, or %2 cells")
                                     .arg(kMostAttributes)
                                     .arg(kMostAttributeValues),
                                 line);
            for (; !value.isEmpty() && std::cmp_less(row.count, column); ++row.count)
                store.addCopy(std::cmp_equal(row.count + 1, column) ? value : QString());
        });
        return row;
    }

    ImportContext& context_;
    QStringList paths_;
    QStringList strings_;
    QStringList numberFormats_;
    QDate epoch_{1899, 12, 30};
    bool wantsRecalculation_ = false;
    std::set<QString> doubts_;
};

QStringList sheetsNamed(const QStringList& names, const QString& pattern) {
    return names.filter(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

QString chooseLinkSheet(const ImportContext& context, Workbook& book) {
    constexpr qsizetype kRowsSearched = 20;
    const QString& asked = context.options.sheet;
    QStringList candidates = sheetsNamed(
        book.names, QRegularExpression::anchoredPattern(QRegularExpression::escape(asked)));
    if (asked.isEmpty() || asked == context.files.name) {
        QStringList filled;
        for (const QString& name : std::as_const(book.visible)) {
            const Table table = book.peek(name);
            if (!table.rows.isEmpty())
                filled << name;
            if (std::ranges::any_of(table.rows.mid(0, kRowsSearched),
                                    [](const Row& row) { return namesBothEnds(row.cells()); }))
                candidates << name;
        }
        if (filled.isEmpty())
            throw InputError(tr("the workbook is empty"));
        candidates = candidates.isEmpty() ? filled : candidates;
        const auto holdsDemands = [&](const QString& name) {
            return name == context.options.demands || namesDemands(name);
        };
        if (!std::ranges::all_of(candidates, holdsDemands))
            candidates.removeIf(holdsDemands);
        if (const QStringList named = sheetsNamed(
                candidates,
                "(?<![a-z])(link|edge(list)?|arc|line|connection|branch(es)?|road)s?(?![a-z])");
            !named.isEmpty())
            candidates = named;
    }
    if (candidates.size() == 1)
        return candidates.first();
    QList<ReadChoice> choices;
    for (const QString& name : (candidates.isEmpty() ? book.names : candidates).mid(0, 8))
        choices << ReadChoice::setting(name, flagWith("--sheet", name), &ReadOptions::sheet, name);
    throw ImportQuestion(candidates.isEmpty()
                             ? tr("the workbook has no sheet %1").arg(quoted(asked))
                             : tr("several sheets could hold the links"),
                         {}, choices);
}

} // namespace

QStringList sheetNames(ImportContext& context) {
    return Workbook(context).visible;
}

Table readSheet(ImportContext& context, const QString& name) {
    return Workbook(context).sheet(name);
}

void readWorkbook(ImportContext& context) {
    Workbook book(context);
    const QString links = chooseLinkSheet(context, book);
    Table table = book.sheet(links);
    if (table.rows.isEmpty())
        throw InputError(tr("the sheet %1 is empty").arg(quoted(links)));
    context.note(tr("The edges come from the sheet %1.").arg(quoted(links)));
    readRows(context, std::move(table));

    QStringList others = book.names;
    others.removeAll(links);
    QStringList shown = book.visible;
    shown.removeAll(links);
    context.hasUsedNodesOption = others.contains(context.options.nodes);
    const bool guesses = context.options.nodes.isEmpty() && context.options.allows(Guess::Nodes);
    shown.removeIf(std::not_fn(namesVertices));
    const QString nodes = context.hasUsedNodesOption ? context.options.nodes
                          : guesses                  ? shown.value(0)
                                                     : QString();
    if (!nodes.isEmpty())
        withNodeTable(context, context.hasUsedNodesOption, [&] {
            applyNodeTable(context, book.sheet(nodes), tr("the sheet %1").arg(quoted(nodes)));
        });
    others.removeAll(nodes);
    for (const QString& name : std::as_const(others))
        if (book.visible.contains(name) || name == context.options.demands ||
            context.options.addedTables.contains(name))
            context.otherSheets << name;
    others.removeIf([&](const QString& name) {
        return name == context.options.demands ||
               (namesDemands(name) && book.visible.contains(name));
    });
    if (!others.isEmpty())
        context.note(tr("Sheets that were not read: %1.").arg(others.mid(0, 12).join(", ")));
}

} // namespace byway::io
