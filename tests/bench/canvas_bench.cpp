#include "tests/bench/subjects.h"
#include "ui/document/edits.h"
#include "ui/network/network_panel.h"
#include "ui/oracle/oracle_panel.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QSlider>
#include <QTimer>

#include <thread>

namespace byway::bench {
namespace {

/// Drives a whole window, and times what the GUI thread does.
class TimedWindow {
public:
    TimedWindow() {
        window_.show();
        settle();
    }

    /// Returns the longest turn of the event loop on the way, in milliseconds.
    double open(const std::function<void(ui::Loader&)>& load) {
        load(workspace_.loader);
        return settle();
    }

    /// Chooses two vertices far apart on screen, and fails the middle of their path.
    void chooseScenario() {
        const auto reach = workspace_.engine.solver()->search().distancesFrom(
            canvas_.drawing()->graph().edges().back().tail, {});
        std::vector<VertexId> ids;
        std::ranges::copy_if(canvas_.drawing()->graph().vertexIds(), std::back_inserter(ids),
                             [&](VertexId v) { return reach[v].has_value(); });
        const auto [source, target] =
            std::ranges::minmax(ids, {}, [&](VertexId v) { return canvas_.screenPosition(v).x(); });
        workspace_.document.setScenario({source, target, {}});
        settle();
        path_ = workspace_.engine.answer().value().intact.value().vertices;
        workspace_.setChanges({path_[path_.size() / 2]});
        settle();
    }

    double pan() {
        mouse(QEvent::MouseButtonPress, {300, 300}, Qt::MiddleButton);
        const double slow = frames([&](int i) {
            mouse(QEvent::MouseMove, {300.0 + 40 * std::sin(i / 5.0), 300.0 + i}, Qt::NoButton);
        });
        mouse(QEvent::MouseButtonRelease, {300, 300}, Qt::MiddleButton);
        return slow;
    }

    /// Zooms in until every label shows, and out again.
    double zoom() {
        const double step = std::pow(1 / canvas_.viewport().zoom, 2.0 / kFrames);
        return frames([&](int i) { canvas_.zoomBy(i < kFrames / 2 ? step : 1 / step); });
    }

    /// Measures the time from the pointer's move until its answer has been painted.
    double hover() {
        return frames([&](int i) {
            mouse(QEvent::MouseMove,
                  canvas_.screenPosition(path_[static_cast<std::size_t>(i) % path_.size()]),
                  Qt::NoButton);
            while (!workspace_.engine.isIdle())
                QCoreApplication::processEvents();
        });
    }

    /// Returns how long it takes to record the build, in seconds.
    double lookInside() {
        return secondsTakenBy([&] {
            window_.showPanel(window_.findChild<ui::OraclePanel*>());
            settle();
        });
    }
    Moment lastMoment() const { return workspace_.player.record()->last(); }
    double scrub() {
        return frames([&](int i) {
            workspace_.player.seek(lastMoment() * static_cast<Moment>(i) / kFrames);
        });
    }
    double step() {
        workspace_.player.seek(lastMoment() / 2);
        return frames([&](int) { workspace_.player.step(1); });
    }

    /// Fails a run of vertices in the Network tab. Returns the seconds until the card has an
    /// estimate, and until it is exact.
    std::pair<double, double> failDistrict(std::size_t first) {
        window_.showPanel(window_.findChild<ui::NetworkPanel*>());
        workspace_.document.setScenario({});
        settle();
        std::vector<Element> district;
        for (std::size_t v = first; v < first + 150; ++v)
            district.emplace_back(idAt<VertexId>(v));
        const auto waitUntil = [](auto isDone) {
            for (; !isDone(); std::this_thread::sleep_for(std::chrono::milliseconds(1)))
                QCoreApplication::processEvents();
        };
        const ui::FindingsRunner& runner = workspace_.findings;
        const double estimate = secondsTakenBy([&] {
            workspace_.setChanges({Change(district)});
            waitUntil([&] { return runner.findings().impact() && runner.shown().effect; });
        });
        return {estimate,
                estimate + secondsTakenBy([&] {
                    waitUntil([&] { return !runner.findings().impact()->impact.isEstimate(); });
                    settle();
                })};
    }

    /// Drags the slider over the lower half of a hazard's thresholds. Returns the time of a frame,
    /// and that from a move of the slider until the scenario's figures are there.
    std::pair<double, double> dragThreshold(const QString& layer) {
        workspace_.addHazard(layer);
        settle();
        auto* slider = window_.findChild<QSlider*>("threshold");
        const auto move = [&](int i) {
            slider->setValue(slider->maximum() * (kFrames - i) / kFrames / 2);
        };
        slider->setSliderDown(true);
        const double frame = frames(move);
        return {frame, frames([&](int i) {
                    move(i);
                    while (!workspace_.findings.isIdle(true))
                        QCoreApplication::processEvents();
                })};
    }

    /// Returns how long the GUI thread takes over an edit, in milliseconds: the median of five.
    double edit(const std::function<ui::Edit(int)>& make) {
        // Without this, each edit would be followed by minutes of searching for the profile.
        workspace_.document.setScenario({});
        std::array<double, 5> times{};
        for (int i = 0; double& time : times) {
            const ui::Edit change = make(i++);
            time = 1000 * secondsTakenBy([&] { workspace_.edit(change); });
            workspace_.engine.cancelBuild();
            settle();
        }
        std::ranges::sort(times);
        return times[2];
    }

private:
    static constexpr int kFrames = 60;

    void mouse(QEvent::Type type, QPointF at, Qt::MouseButton button) {
        QMouseEvent event(type, at, at, button, button, {});
        QCoreApplication::sendEvent(&canvas_, &event);
    }

    /// Returns the 95th percentile of the frame times, in milliseconds.
    double frames(const std::function<void(int)>& act) {
        std::vector<double> times;
        for (int i = 0; i < kFrames; ++i) {
            times.push_back(1000 * secondsTakenBy([&] {
                                act(i);
                                QCoreApplication::processEvents();
                            }));
            std::this_thread::sleep_for(
                std::chrono::duration<double, std::milli>(16 - times.back()));
        }
        settle();
        std::ranges::sort(times);
        return times[kFrames * 95 / 100];
    }

    double settle() {
        double longest = 0;
        for (int calm = 0; calm < 3; calm = window_.isSettled() ? calm + 1 : 0) {
            longest =
                std::max(longest, 1000 * secondsTakenBy([] { QCoreApplication::processEvents(); }));
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
        return longest;
    }

    ui::Workspace workspace_;
    ui::MainWindow window_{workspace_};
    ui::Canvas& canvas_ = window_.canvas();
    std::vector<VertexId> path_;
};

void canvas(State& state, const Subject& subject) {
    const auto* name = std::get_if<const char*>(&subject);
    const auto path = name ? publicFile(state, *name) : std::nullopt;
    for ([[maybe_unused]] auto iteration : state) {
        TimedWindow window;
        state.SetIterationTime(secondsTakenBy([&] {
            state.counters["stall_ms"] = window.open([&](ui::Loader& loader) {
                path ? loader.open({.path = *path})
                     : loader.openGenerated(std::get<GeneratorOptions>(subject), "Generated");
            });
        }));
        window.chooseScenario();
        state.counters["hover_ms"] = window.hover();
        state.counters["pan_ms"] = window.pan();
        state.counters["zoom_ms"] = window.zoom();
        using namespace ui::edits;
        state.counters["length_ms"] =
            window.edit([](int i) { return setLength({idAt<EdgeId>(i)}, "777"); });
        state.counters["rename_ms"] =
            window.edit([](int i) { return rename(idAt<VertexId>(i), "Mill"); });
        state.counters["vertex_ms"] = window.edit([](int i) { return addVertex({50.0 * i, 0}); });
        state.counters["edge_ms"] = window.edit(
            [](int i) { return addEdge(VertexId{9}, idAt<VertexId>(i), Joining::OneArc); });
        state.counters["delete_ms"] =
            window.edit([](int i) { return ui::edits::remove({idAt<VertexId>(i)}); });
    }
}

/// The ranking goes on meanwhile. Each figure is the median of five scenarios.
void scenario(State& state, const char* name) {
    const auto path = publicFile(state, name);
    for ([[maybe_unused]] auto iteration : state) {
        TimedWindow window;
        window.open([&](ui::Loader& loader) { loader.open({.path = *path}); });
        std::array<double, 5> estimates{};
        std::array<double, 5> exact{};
        for (std::size_t i = 0; i < exact.size(); ++i)
            std::tie(estimates.at(i), exact.at(i)) = window.failDistrict(5000 * (i + 1));
        std::ranges::sort(estimates);
        std::ranges::sort(exact);
        state.SetIterationTime(exact[2]);
        state.counters["estimate_s"] = estimates[2];
    }
}

void flood(State& state, const char* name, const char* layer) {
    const auto path = publicFile(state, name);
    for ([[maybe_unused]] auto iteration : state) {
        TimedWindow window;
        window.open([&](ui::Loader& loader) { loader.open({.path = *path}); });
        const auto [frame, figures] = window.dragThreshold(QFileInfo(*path).path() + u'/' + layer);
        state.SetIterationTime(frame / 1000);
        state.counters["figures_ms"] = figures;
    }
}

void watch(State& state, const GeneratorOptions& recipe) {
    for ([[maybe_unused]] auto iteration : state) {
        TimedWindow window;
        window.open([&](ui::Loader& loader) { loader.openGenerated(recipe, "Generated"); });
        window.chooseScenario();
        state.counters["pan_ms"] = window.pan();
        state.SetIterationTime(window.lookInside());
        state.counters["events"] = static_cast<double>(window.lastMoment() + 1);
        state.counters["scrub_ms"] = window.scrub();
        state.counters["step_ms"] = window.step();
    }
}

BENCHMARK_CAPTURE(watch, grid100, GeneratorOptions{Family::Grid, 100})->Apply(timedOnce);
BENCHMARK_CAPTURE(watch, roads100,
                  GeneratorOptions{Family::Geometric, 100, 1, 100, Joining::Undirected})
    ->Apply(timedOnce);
BENCHMARK_CAPTURE(watch, grid144, GeneratorOptions{Family::Grid, 144})->Apply(timedOnce);
BENCHMARK_CAPTURE(scenario, window_sydney, kSydney)->Apply(timedOnce);
BENCHMARK_CAPTURE(flood, window_miami, "../networks/miami-beach/base_graph_hazard_edges.gpkg",
                  "RP_100.tif")
    ->Apply(timedOnce);
BENCHMARK_CAPTURE(canvas, rome, "dimacs/rome99.gr")->Apply(timedOnce);
BENCHMARK_CAPTURE(canvas, sydney, kSydney)->Apply(timedOnce);
BENCHMARK_CAPTURE(canvas, as2000, "edgelist/as20000102.txt")->Apply(timedOnce);
BENCHMARK_CAPTURE(canvas, roads100000,
                  GeneratorOptions{Family::Geometric, 100'000, 1, 100, Joining::Undirected})
    ->Apply(timedOnce);

} // namespace
} // namespace byway::bench
