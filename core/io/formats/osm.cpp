#include "core/io/conventions/travel_times.h"
#include "core/io/formats/formats.h"
#include "core/io/reader/limits.h"
#include "core/io/reader/line_network.h"
#include "core/io/reader/road_rules.h"
#include "core/model/coordinates.h"

#include <QRegularExpression>
#include <QtEndian>

#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <protozero/pbf_reader.hpp>

namespace byway::io {
namespace {

class OsmReader {
public:
    OsmReader(ImportContext& context, QByteArray bytes, const char* encoding)
        : context_(context), bytes_(std::move(bytes)), encoding_(encoding), network_(context) {}

    void read() {
        // The ways come first, so that only their nodes are kept.
        forEach<osmium::Way>([&](const osmium::Way& way) { keep(way); });
        std::erase_if(ways_, [](const Road& road) { return road.nodes.empty(); });
        if (ways_.empty())
            throw InputError(
                context_.options.readsAllWays
                    ? tr("the map has no highways")
                    : tr("the map has no roads for cars; --ways all takes every highway"));
        forEach<osmium::Node>([&](const osmium::Node& node) {
            if (const auto wanted = nodes_.find(node.id()); wanted != nodes_.end())
                wanted->second.location = node.location();
        });
        if (std::ranges::none_of(nodes_,
                                 [](const auto& node) { return node.second.location.valid(); }))
            throw InputError(tr("the map has roads, but none of their nodes"));
        for (const Road& road : ways_)
            add(road);
        context_.isDirectionSettled = true;
        network_.build(true);
        addTravelTimes();
        context_.note(context_.options.readsAllWays
                          ? tr("Every highway was read.")
                          : tr("The roads for cars were read; --ways all takes every highway."));
        context_.note(
            tr("One-way streets are honoured. Turn restrictions and barriers are not applied."));
        if (!context_.options.readsAllWays)
            context_.messages.offers << ReadChoice::setting(tr("Read Every Highway"), "--ways all",
                                                            &ReadOptions::readsAllWays, true);
        for (const auto& [tag, count] : doubtful_)
            context_.warn(
                tr("Ways with the tag %1, which may change a route and was not applied: %2.")
                    .arg(quoted(tag), QString::number(count)));
        if (repeated_ > 0)
            context_.warn(tr("Roads that are listed again, and were read as they last stand: %1.")
                              .arg(repeated_));
        if (missing_ > 0)
            context_.warn(tr("Nodes that the map's roads name but it lacks: %1. The roads stop "
                             "short of them.")
                              .arg(missing_));
    }

private:
    struct Road {
        std::vector<osmium::object_id_type> nodes;
        Attributes tags;
    };
    struct RoadNode {
        osmium::Location location;
        std::optional<quint32> point;
    };

    template <class Object>
    void forEach(auto visit) {
        try {
            // A pool of its own ends with the read, where the shared one would outlive it.
            osmium::thread::Pool pool(1);
            osmium::io::Reader reader(
                osmium::io::File(bytes_.constData(), std::size_t(bytes_.size()), encoding_), pool,
                osmium::osm_entity_bits::from_item_type(Object::itemtype),
                osmium::io::read_meta::no);
            if (reader.header().has_multiple_object_versions())
                throw InputError(
                    tr("this holds a map's history or changes; open an extract of the map itself"));
            while (const osmium::memory::Buffer buffer = reader.read()) {
                context_.throwIfCancelled();
                for (const Object& object : buffer.select<Object>())
                    visit(object);
            }
            reader.close();
        } catch (const InputError&) {
            throw;
        } catch (const Cancelled&) {
            throw;
        } catch (const std::exception& error) {
            throw InputError(tr("the map cannot be read: %1").arg(QString::fromUtf8(error.what())));
        }
    }

    /// Routers differ on these tags, so the user is told of them.
    void noteDoubtfulTags(const osmium::TagList& tags) {
        static const QRegularExpression doubtful(
            "^((motorcar|motor_vehicle|vehicle|access)=.*(delivery|permit).*|"
            "(oneway(:motorcar|:motor_vehicle|:vehicle)?|motorcar|motor_vehicle|vehicle|access):"
            "conditional=.*)$");
        for (const osmium::Tag& tag : tags)
            if (const QString key = QString::fromUtf8(tag.key());
                doubtful.match(key + u'=' + QString::fromUtf8(tag.value())).hasMatch())
                ++doubtful_[key];
        hasSpeedsByDirection_ |=
            tags.has_key("maxspeed:forward") || tags.has_key("maxspeed:backward");
    }

    void keep(const osmium::Way& way) {
        // Overpass repeats the members of a relation without their tags.
        if (way.visible() && way.tags().empty())
            return;
        if (const auto earlier = positions_.extract(way.id())) {
            ways_[earlier.mapped()].nodes.clear();
            ++repeated_;
        }
        if (way.tags().has_tag("route", "ferry") && !way.tags().has_key("highway"))
            ++doubtful_["route=ferry"];
        const Tags tags = [&](const QString& key) {
            return QString::fromUtf8(way.tags()[key.toLatin1().constData()]);
        };
        if (!way.visible() || !way.tags().has_key("highway") ||
            !(context_.options.readsAllWays || isForCars(tags)))
            return;
        if (!context_.options.readsAllWays)
            noteDoubtfulTags(way.tags());
        positions_.emplace(way.id(), ways_.size());
        Road& road = ways_.emplace_back();
        road.tags.set("way_id", QString::number(way.id()));
        for (const char* key : {"name", "ref", "highway", "oneway", "junction", "maxspeed", "lanes",
                                "bridge", "tunnel"})
            context_.set(road.tags, key, QString::fromUtf8(way.tags()[key]), 1);
        if (!context_.options.readsAllWays)
            context_.set(road.tags, "oneway", oneWayForCars(tags), 1);
        for (const osmium::NodeRef& node : way.nodes()) {
            if (road.nodes.empty() || road.nodes.back() != node.ref())
                road.nodes.push_back(node.ref());
            // Overpass can give the coordinates within the way.
            nodes_.try_emplace(node.ref(), RoadNode{node.location(), {}});
        }
        if (std::ssize(nodes_) > 4 * kMostVertices)
            throw InputError(tr("the map's roads have more than %1 nodes").arg(4 * kMostVertices));
    }

    LineNetwork::Direction directionOf(const Attributes& tags) {
        using enum LineNetwork::Direction;
        const QString stated =
            oneWayForCars([&](const QString& key) { return tags.find(key).value_or(QString()); });
        if (stated.isEmpty())
            return Both;
        if (const auto isOneWay = toBoolean(stated))
            return *isOneWay ? Forward : Both;
        if (isOneOf(stated, {u"-1", u"reverse"}))
            return Backward;
        if (!isOneOf(stated, {u"reversible", u"alternating"}) && !context_.options.directed &&
            context_.options.allows(Guess::Direction))
            throw ImportQuestion(
                tr("it is not clear which way the road %1 leads, whose oneway is %2")
                    .arg(*tags.find(u"way_id"), quoted(stated)),
                {}, {ReadChoice::without(Guess::Direction, tr("Read Such Roads as Two-Way"))});
        context_.warn(tr("Roads whose oneway is %1 were read as two-way.").arg(quoted(stated)));
        return Both;
    }

    void add(const Road& road) {
        const LineNetwork::Direction direction = directionOf(road.tags);
        std::vector<quint32> points;
        for (const osmium::object_id_type id : road.nodes) {
            RoadNode& node = nodes_.at(id);
            if (!node.location.valid()) {
                ++missing_;
                network_.addWay(std::exchange(points, {}), road.tags, direction);
                continue;
            }
            if (!node.point)
                node.point = network_.addNamedPoint(QString::number(id),
                                                    {node.location.lon(), node.location.lat()});
            points.push_back(*node.point);
        }
        network_.addWay(std::move(points), road.tags, direction);
    }

    void addTravelTimes() {
        context_.suggestedWeight = "shape";
        context_.note(
            tr("The length can also be “travel_time”, an estimate in minutes from speed limits."));
        context_.warnIfLength(kTravelTime,
                              estimateTravelTimes(context_.data) +
                                  (hasSpeedsByDirection_
                                       ? tr(" Limits for one direction were not applied.")
                                       : QString()));
    }

    ImportContext& context_;
    QByteArray bytes_;
    const char* encoding_;
    LineNetwork network_;
    std::vector<Road> ways_;
    std::unordered_map<osmium::object_id_type, RoadNode> nodes_;
    std::unordered_map<osmium::object_id_type, std::size_t> positions_;
    qsizetype repeated_ = 0;
    bool hasSpeedsByDirection_ = false;
    qsizetype missing_ = 0;
    std::map<QString, qsizetype> doubtful_;
};

/// libosmium takes a block with no type for one of any type, and compares it at a null pointer.
bool hasWholeBlocks(QByteArrayView rest) {
    constexpr auto kType = protozero::tag_and_type(1, protozero::pbf_wire_type::length_delimited);
    constexpr auto kSize = protozero::tag_and_type(3, protozero::pbf_wire_type::varint);
    try {
        while (!rest.isEmpty()) {
            const qint64 start =
                rest.size() < 4 ? 4 : 4 + qint64{qFromBigEndian<quint32>(rest.data())};
            if (start > rest.size())
                return false;
            bool hasType = false;
            qint64 size = 0;
            for (protozero::pbf_reader header(rest.data() + 4, std::size_t(start - 4));
                 header.next();) {
                if (header.tag_and_type() == kType)
                    hasType = !header.get_view().empty();
                else if (header.tag_and_type() == kSize)
                    size = header.get_int32();
                else
                    header.skip();
            }
            if (!hasType || size <= 0 || start + size > rest.size())
                return false;
            rest = rest.sliced(start + size);
        }
    } catch (const protozero::exception&) {
        return false;
    }
    return true;
}

} // namespace

void readOsmXml(ImportContext& context) {
    // The text has been decoded, so its declaration no longer holds.
    static const QRegularExpression declaration(R"(\A\s*<\?xml[^>]*>)");
    static const QRegularExpression deleted(
        R"(<(way|node)\b[^>]*\baction=.delete.(?:[^>]*/>|[\s\S]*?</\1>))");
    QString text = context.text();
    text.remove(declaration);
    // JOSM keeps what has been deleted until it is uploaded.
    if (text.contains("action="))
        text.remove(deleted);
    // Overpass reports a failure at the end of what it managed to send.
    if (const auto remark =
            QRegularExpression(R"(<remark>\s*(runtime error[^<]*))").match(text.right(2000));
        remark.hasMatch())
        context.warn(
            tr("The download is incomplete: %1.").arg(quoted(remark.captured(1).trimmed())));
    OsmReader(context, text.toUtf8(), "osm").read();
}

void readOsmPbf(ImportContext& context) {
    if (!hasWholeBlocks(context.bytes()))
        throw InputError(tr("the map cannot be read: it is damaged, or cut short"));
    OsmReader(context, context.bytes(), "pbf").read();
}

} // namespace byway::io
