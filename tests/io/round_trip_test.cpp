#include "core/io/save.h"
#include "core/io/writer/json_writer.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

#include <QRegularExpression>

namespace byway::test {

/// Whatever can be opened can be saved, and is then read back equal.
class RoundTripTest : public QObject {
    Q_OBJECT

    /// The formats in which `data` does not come back, with what happened instead.
    static QStringList losses(const GraphData& data) {
        QStringList found;
        for (const QString name : {"a.graphml", "a.dot", "a.json", "a.csv"}) {
            const QString problem = errorOf([&] {
                const QString text = io::decode(io::encodeGraph(data, name)).text;
                if (io::importText(text, name).snapshot.data() != data)
                    found << name + " differs";
            });
            if (!problem.isEmpty())
                found << problem;
        }
        return found;
    }

    static io::Import openJson(const QString& text) {
        return io::importText(text, "a.json", {.weight = "hops"});
    }

    /// Words that some format has taken for itself, or could take for its syntax.
    static QStringList awkwardWords() {
        QStringList words =
            QString("id Id label Label dir pos source Source target Type directed attributes data "
                    "metadata key name from to links edges nodes graph weight x none both byway.x "
                    "byway.role byway.graph "
                    "byway.vertices byway.version sep=; 007 1e3 -0 true null \\N \\ ' \" # % = <a> "
                    "{} {'a':1}")
                .split(u' ');
        return words << "" << " " << " a " << "a\nb" << "a\r\nb" << "\t" << "a\\\nb" << "\a"
                     << QString(QChar(0)) << "\ufeff" << "\uffff" << "e\u0301" << "\u2028"
                     << "\u0085" << "\n*Vertices 9" << "\ngraph [" << "\n#\nb";
    }

private slots:
    void anyWordMayNameAnAttribute() {
        QStringList lost;
        for (const QString& word : awkwardWords()) {
            for (const QString value : {"none", "1"}) {
                const QString one =
                    QString(R"("attributes": {%1: "%2"})").arg(io::Json::string(word).text, value);
                for (
                    const QString graph :
                    {R"({"directed": true, "nodes": [{"id": "a", %1}], "links": []})",
                     R"({"directed": true, "nodes": [{"id": "a", "label": "A", %1}], "links": []})",
                     R"({"directed": true, "links": [{"source": "a", "target": "b", %1}]})",
                     R"({"directed": true, "links": [{"source": "a", "target": "b"}, {"source": "a", "target": "b", "id": "e", "directed": false, %1}]})",
                     R"({"graph": {%1}, "links": []})"}) {
                    if (word == u"byway.version" && graph.contains("graph"))
                        continue; // That makes it a document.
                    for (const QString& loss : losses(openJson(graph.arg(one)).snapshot.data()))
                        lost << graph.arg(one) + ": " + loss;
                }
            }
        }
        QVERIFY2(lost.isEmpty(), qPrintable(lost.join(u'\n')));
    }

    void anyWordMayBeAnIdOrAValue() {
        QStringList lost;
        for (const QString& word : awkwardWords().filter(QRegularExpression("(?s)."))) {
            const QString graph =
                QString(
                    R"({"graph": {"a": %1}, "nodes": [{"id": %1, "a": %1}, {"id": "b", "label": %1}],
                "links": [{"source": %1, "target": "b", "id": %1, "label": %1, "a": %1}]})")
                    .arg(io::Json::string(word).text);
            for (const QString& loss : losses(openJson(graph).snapshot.data()))
                lost << io::Json::string(word).text + ": " + loss;
        }
        QVERIFY2(lost.isEmpty(), qPrintable(lost.join(u'\n')));
    }

    void controlCharactersAreMadeVisible() {
        const io::Import read = io::importText("from,to\nbell\a,b", "a.csv");
        QCOMPARE(edgesOf(read.snapshot), "bell␇>b 1");
        QVERIFY(read.messages.warnings.join(u' ').contains("Control characters"));
        QVERIFY(errorOf([] {
                    io::importText("from,to\nbell\a,bell␇", "a.csv");
                }).contains("differ only in control characters"));
    }

    void keysLeftFromADocumentAreSetAside() {
        const QString document = QString::fromUtf8(contentsOf(fixture("version-1.graphml")));
        for (const QString key : {"byway.version\"", "byway.length\"", "byway.scenario.1\""}) {
            const io::Import read = io::importText(QString(document).replace(key, "lost\""), "a");
            QVERIFY(read.messages.warnings.join(u' ').contains("old.byway.*"));
            QCOMPARE(losses(read.snapshot.data()), QStringList());
        }
        const io::Import stray = io::importText("graph { a [\"byway.x\"=wide] }", "a.dot");
        QCOMPARE(stray.snapshot.data().attribute(VertexId{0}, "old.byway.x"), "wide");
    }
};

BYWAY_TEST(RoundTripTest)

} // namespace byway::test

#include "round_trip_test.moc"
