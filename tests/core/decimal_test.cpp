#include "core/graph/decimal.h"
#include "tests/suite.h"

namespace byway::test {

class DecimalTest : public QObject {
    Q_OBJECT

private slots:
    void weightsSurviveScaling_data() {
        QTest::addColumn<QString>("given");
        QTest::addColumn<int>("places");
        QTest::addColumn<QString>("shown");
        QTest::newRow("whole") << "3 +40 0 12.0000000000" << 0 << "3 40 0 12";
        QTest::newRow("decimals") << "0.1 .0436 7." << 4 << "0.1 0.0436 7";
        QTest::newRow("exponents") << "1e3 2.5E-2 -0" << 3 << "1000 0.025 0";
        QTest::newRow("float noise") << "8.160000000000002 0.30000000000000004" << 7 << "8.16 0.3";
        QTest::newRow("rounded") << "1.23456789012 99.9999999999" << 6 << "1.234568 100";
        QTest::newRow("tiny") << "1.5e-11 2" << 12 << "0.000000000015 2";
    }

    void weightsSurviveScaling() {
        QFETCH(QString, given);
        std::vector<Decimal> weights;
        for (const QString& text : given.split(u' '))
            weights.push_back(Decimal::parse(text.toStdString()).value());
        const WeightScale scale = WeightScale::fitting(weights);
        QStringList texts;
        for (const Decimal& weight : weights)
            texts << QString::fromStdString(scale.format(scale.toUnits(weight).value()));
        QTEST(scale.places(), "places");
        QTEST(texts.join(u' '), "shown");
    }

    void otherTextIsNoNumber() {
        for (const char* text : {"", ".", "-", "1,5", "1.2.3", "inf", "nan", "1e", "e5", "0x10",
                                 "1e999", "3 km", "1e+-2"})
            QVERIFY2(!Decimal::parse(text), text);
    }

    void nothingWraps() {
        QVERIFY(!WeightScale(6).toUnits(*Decimal::parse("1e15")));
        QVERIFY(!WeightScale(0).toUnits(*Decimal::parse("99999999999999999999999")));
    }
};

BYWAY_TEST(DecimalTest)

} // namespace byway::test

#include "decimal_test.moc"
