#include "app/cli/command.h"
#include "core/report/writers.h"
#include "core/studies/congestion.h"
#include "core/studies/studies.h"

namespace byway::app {

namespace {

QString flagOf(AnyOption option) {
    return std::visit([](const auto* known) { return QString(known->flag); }, option);
}

/// Ctrl+C ends the work, and keeps its last estimate.
StudyResultPtr untilInterrupted(const Study& study, const StudyInput& input, StudyContext context) {
    const Interruption interruption;
    StudyResultPtr latest;
    context.control.stop = interruption.token();
    context.onEstimate = [&](StudyResultPtr estimate) { latest = std::move(estimate); };
    try {
        return study.run(input, context);
    } catch (const Cancelled&) {
        if (!latest)
            throw InputError(tr("the work was stopped before there was any figure"));
        return latest;
    }
}

/// Runs a study, and any that share its command and were asked for.
class StudyCommand final : public Command {
public:
    explicit StudyCommand(const Study& study) : main_(study) {
        std::ranges::copy_if(studies(), std::back_inserter(extras_), [&](const Study* other) {
            return other->askedBy && QLatin1String(other->command) == study.command;
        });
        std::ranges::sort(extras_, {}, [](const Study* extra) { return flagOf(*extra->askedBy); });
    }

    void addOptions(Arguments& arguments) override {
        arguments.addBuilding(request);
        if (main_.takesTraffic) {
            arguments.addDemands(request);
            arguments.addNearest(request);
        }
        if ((main_.inputs & Study::Ends) != 0)
            arguments.addScenario(request);
        else
            arguments.addChanges(request);
        std::vector<AnyOption> all = main_.options;
        for (const Study* extra : extras_)
            all.insert(all.end(), extra->options.begin(), extra->options.end());
        if (main_.takesCongestion)
            all.insert(all.end(), kCongestionOptions.begin(), kCongestionOptions.end());
        all.emplace_back(&kTop);
        for (auto option = all.begin(); option != all.end(); ++option)
            if (!flagOf(*option).isEmpty() && std::find(all.begin(), option, *option) == option)
                offer(arguments, *option);
        offerForm(arguments, "--json", tr("print JSON"), Form::Json);
        offerForm(arguments, "--csv", tr("print CSV"), Form::Csv);
        offerForm(arguments, "--wide-csv", tr("print CSV with names, shares and coordinates too"),
                  Form::WideCsv);
        offerForm(arguments, "--geojson", tr("print GeoJSON"), Form::GeoJson);
    }

    int run(const QStringList& /*files*/) override {
        if (main_.isAboutScenario && request.scenario.isEmpty())
            throw UsageError{tr("%1 needs something to fail or slow, such as --fail-link A B")
                                 .arg(main_.command)};
        if (const auto problem = main_.problemWith ? main_.problemWith(options_) : std::nullopt)
            throw UsageError{*problem};
        checkCongestion();
        if (main_.whatIsLacking == lacksEnds && !mayHaveEnds())
            throw UsageError{tr("%1 needs --from and --to").arg(main_.command)};
        const StudyInput input = openInput();
        if (form_ == Form::GeoJson)
            checkHasMap(input.snapshot.data());

        // The extras go first, so that a mistake in their options is found before the long work.
        std::vector<StudyResultPtr> results;
        for (const Study* extra : extras_)
            if (options_.has(*extra->askedBy))
                results.push_back(resultOf(*extra, input));
        const StudyResultPtr main = resultOf(main_, input);
        Output output = main->describe(input.snapshot);
        for (const StudyResultPtr& result : results) {
            Output extra = result->describe(input.snapshot);
            std::ranges::move(extra.tables, std::back_inserter(output.tables));
            (output.notes << extra.notes).removeDuplicates();
        }
        for (Table& table : output.tables) {
            if (table.isWhole && form_ != Form::Text)
                std::ranges::sort(table.rows);
            else if (!table.isComplete)
                table.keepFirst(input.options.has(&kTop) ? input.options[kTop] : table.usualRows);
        }
        print(written(input.snapshot, output, form_));
        return 0;
    }

private:
    void offer(Arguments& arguments, AnyOption option) {
        std::visit(
            [&]<class T>(const Option<T>* known) {
                arguments.add(known->flag, known->value, tr(known->help),
                              [this, known](const QStringList& words) {
                                  if constexpr (std::is_same_v<T, bool>)
                                      options_.set(*known, true);
                                  else if constexpr (std::is_same_v<T, QString>)
                                      options_.set(*known, someText(known->flag, words[0]));
                                  else
                                      options_.set(*known, wholeNumber(known->flag, words[0], 1));
                              });
            },
            option);
    }

    void offerForm(Arguments& arguments, const QString& flag, const QString& help, Form form) {
        arguments.add(flag, {}, help, [this, flag, form](const QStringList&) {
            if (form_ != Form::Text && form_ != form)
                throw UsageError{tr("%1 and %2 exclude each other").arg(formFlag_, flag)};
            form_ = form;
            formFlag_ = flag;
        });
    }

    void checkCongestion() {
        request.congestion = options_[kCongestion];
        if (const auto problem = problemWithCongestion(options_))
            throw UsageError{*problem};
        for (const AnyOption option : kCongestionOptions)
            if (options_.has(option) && !main_.ownOf(options_).has(option))
                throw UsageError{tr("%1 goes with --congestion").arg(flagOf(option))};
        if (!request.congestion)
            return;
        for (const Study* extra : extras_)
            if (options_.has(*extra->askedBy))
                throw UsageError{tr("%1 goes by fixed lengths, and so not with --congestion")
                                     .arg(flagOf(*extra->askedBy))};
        if (request.nearest)
            throw UsageError{tr("--nearest goes by fixed lengths, and so not with --congestion")};
    }

    StudyInput openInput() {
        constexpr std::size_t kRowsAsText = 10;
        const io::Import import = open();
        const GraphData& data = import.snapshot.data();
        if (main_.takesTraffic && !request.wantsDemands() && !import.unusedDemands.isEmpty())
            printError(tr("%1: %2").arg(request.path, import.unusedDemands));

        // A document's open scenario is not asked for here.
        StudyInput input{import.snapshot,
                         request.wantsDemands() ? Traffic(data.demands) : Traffic(),
                         request.scenario.isEmpty() ? Scenario() : data.scenario, options_};
        input.memoryBudget = request.memoryBudget;
        if (form_ == Form::Text && !options_.has(&kTop))
            input.options.set(kTop, kRowsAsText);
        input.options.set(kAllPairs, form_ != Form::Text);
        input.options.set(kRoutesTraffic, form_ == Form::GeoJson);
        if (const auto mark = request.reading.decimalMark)
            input.options.set(kDecimalMark, *mark);
        return input;
    }

    StudyResultPtr resultOf(const Study& study, const StudyInput& input) const {
        const auto oracleFor = [&](const std::shared_ptr<const Graph>& graph,
                                   const std::optional<Workload>& work) {
            return build(input.snapshot, graph, work).oracle;
        };
        StudyResultPtr result = withFileName(request.path, [&] {
            const TerminalProgress progress;
            StudyContext context{progress.control, false, oracleFor, {}, printError};
            return request.congestion ? untilInterrupted(study, input, context)
                                      : study.run(input, context);
        });
        printWarnings(request.path, result->warnings);
        if (study.takesCongestion && !request.congestion && input.traffic.list() &&
            input.snapshot.data().wantsCongestion)
            printWarnings(request.path, {tr("This was saved with congestion on, but these figures "
                                            "are by fixed lengths. Add --congestion to use it.")});
        if (const auto& congestion = result->figures.congestion) {
            // Only text has a place for these.
            if (form_ != Form::Text)
                printError(
                    tr("%1: %2. %3")
                        .arg(request.path, congestion->brief(), congestion->notes.join(u' ')));
            if (const QString tried = congestion->triedText(); !tried.isEmpty())
                printWarnings(request.path,
                              {tr("Only %1 were tried. Ask for more with --tries.").arg(tried)});
        }
        return result;
    }

    const Study& main_;
    std::vector<const Study*> extras_;
    Options options_;
    Form form_ = Form::Text;
    QString formFlag_;
};

} // namespace

std::unique_ptr<Command> studyCommand(const Study& study) {
    return std::make_unique<StudyCommand>(study);
}

} // namespace byway::app
