#include "tests/app/program.h"
#include "tests/suite.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace byway::test {

/// Names that look like markup, formulas or controls stay text in everything that is written.
class AwkwardNamesTest : public QObject {
    Q_OBJECT

    static constexpr QChar kOverride = u'\x202e';
    static constexpr QChar kEndOfOverride = u'\x202c';

    const QStringList names_{
        "</script><b id=x>",         "=1+1",     R"(say "hi", 'x')", "two\nlines",
        kOverride + QString("back"), "]]>&amp;", "@SUM(A1)",         "%1 $$x$$"};
    Scratch scratch_;
    QString graph_;

    void checkOverridesEnd(const QString& text) const {
        for (const QString& line : text.split(u'\n'))
            QVERIFY2(line.count(kOverride) == line.count(kEndOfOverride), qPrintable(line));
    }

    QString written(const QStringList& options, const QString& file) const {
        runProgram("byway", QStringList{graph_} + options + QStringList{scratch_.path(file)});
        return QString::fromUtf8(contentsOf(scratch_.path(file)));
    }

private slots:
    void initTestCase() {
        QJsonArray nodes;
        QJsonArray links;
        for (int i = 0; i < names_.size(); ++i) {
            nodes << QJsonObject{{"id", names_[i]},
                                 {"lon", 20 + 0.01 * i},
                                 {"lat", 52 + 0.01 * (i % 2)},
                                 {"site", i == 0 ? "yes" : "no"}};
            for (const int step : {1, 3})
                links << QJsonObject{{"source", names_[i]},
                                     {"target", names_[(i + step) % names_.size()]},
                                     {"length", 1 + i * step * 7 % 5},
                                     {"duct", names_[i]}};
        }
        graph_ = scratch_.write(
            "names.json",
            QJsonDocument(QJsonObject{{"directed", false}, {"nodes", nodes}, {"links", links}})
                .toJson());
    }

    void inEveryTable_data() {
        QTest::addColumn<QString>("command");
        for (const char* command :
             {"weak --links --groups duct --pairs", "impact --fail-vertex =1+1",
              "access --sites site=yes --within 3 --fail-vertex =1+1",
              "repair --fail-vertex =1+1 --fail-vertex @SUM(A1) --by duct",
              "protect --from =1+1 --to @SUM(A1)", "load", "risk --unavailability-per-length 0.001",
              "advise"})
            QTest::newRow(command) << command;
    }
    void inEveryTable() {
        QFETCH(QString, command);
        const Outcome text = cli(command, {graph_});
        QCOMPARE(text.status, 0);
        checkOverridesEnd(text.out);
        QVERIFY(!text.out.contains(names_[3]));
        for (const char* form : {"--json", "--geojson"})
            QVERIFY2(!cli(command, {graph_, form}).json().isEmpty(), form);

        static const QRegularExpression formula("(^|[,\n])\"?[=@+]");
        const QString csv = cli(command, {graph_, "--wide-csv"}).out.trimmed();
        QVERIFY2(!csv.contains(formula), qPrintable(csv));
        QString unquoted;
        for (bool isOutside = true; const QString& part : csv.split(QChar::fromLatin1('"')))
            if (std::exchange(isOutside, !isOutside))
                unquoted += part;
        const QStringList rows = unquoted.split(u'\n');
        QVERIFY(rows.size() > 1);
        for (const QString& row : rows)
            QCOMPARE(row.count(u','), rows.first().count(u','));
    }

    void aNameIsTakenBackAsItIsShown() {
        const QString shown = names_[4] + kEndOfOverride;
        const Outcome route = cli("query --to =1+1 --from", {shown, graph_});
        QVERIFY2(route.out.startsWith(shown + " to =1+1"), qPrintable(route.error));
    }

    void inTheReport() {
        const QString page = written({"--fail-vertex", names_[4], "--report"}, "report.html");
        QVERIFY(page.contains("&lt;/script&gt;&lt;b id=x&gt;") && !page.contains("<b id"));
        checkOverridesEnd(page);
    }

    void inMoodleXml() {
        QXmlStreamReader xml(written({"--export-homework"}, "quiz.xml"));
        QString html;
        while (xml.readNext() != QXmlStreamReader::EndDocument && !xml.hasError())
            html += xml.text();
        QVERIFY2(!xml.hasError(), qPrintable(xml.errorString()));
        QVERIFY(html.contains("&lt;/script&gt;"));
        for (const char* raw : {"</script>", "$$", "@SUM", "]]>"})
            QVERIFY2(!html.contains(raw), raw);
        checkOverridesEnd(html);
    }
};

BYWAY_TEST(AwkwardNamesTest)

} // namespace byway::test

#include "awkward_names_test.moc"
