using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Sextant.Cli.Export.Report;

/// <summary>The look that the report's plots share. Marks differ in shape as well as colour, so that they print in black.</summary>
internal sealed class Plot
{
    public static readonly OxyColor Ink = OxyColor.Parse("#1c2733");
    public static readonly OxyColor Blue = OxyColor.Parse("#1f5fa8");
    public static readonly OxyColor Amber = OxyColor.Parse("#b06a00");
    public static readonly OxyColor Red = OxyColor.Parse("#c0272d");
    public static readonly OxyColor Grey = OxyColor.Parse("#7b8794");

    private const double Width = 440;
    private const double Height = 340;

    private static readonly OxyThickness Margins = new(66, 30, 22, 44);

    private readonly PlotModel model = new()
    {
        DefaultFont = "Helvetica, Arial, sans-serif",
        DefaultFontSize = 11,
        TextColor = Ink,
        PlotAreaBorderColor = Grey,
        PlotMargins = Margins,
        Padding = new OxyThickness(0),
        Culture = System.Globalization.CultureInfo.InvariantCulture,
    };

    public Plot(Axis across, Axis up)
    {
        (across.Position, up.Position) = (AxisPosition.Bottom, AxisPosition.Left);
        foreach (Axis axis in (Axis[])[across, up])
        {
            (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#e3e8ee"));
            (axis.TicklineColor, axis.MinorTickSize) = (Grey, 0);
            (axis.MinimumPadding, axis.MaximumPadding) = (0.08, 0.08);
            model.Axes.Add(axis);
        }

        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendPadding = 0,
            LegendItemSpacing = 12,
        });
    }

    /// <summary>Of the area inside the axes, for drawing a mile the same length both ways.</summary>
    public static double WidthOverHeight => (Width - Margins.Left - Margins.Right) / (Height - Margins.Top - Margins.Bottom);

    public void Add(Series series) => model.Series.Add(series);

    public void Add(OxyPlot.Annotations.Annotation annotation) => model.Annotations.Add(annotation);

    /// <summary>Adds nothing, not even to the legend, when there are no points.</summary>
    public void Marks(string title, MarkerType shape, OxyColor colour, IEnumerable<DataPoint> points)
    {
        var marks = new ScatterSeries { Title = title, MarkerType = shape, MarkerSize = 3.5, MarkerFill = colour, MarkerStroke = colour, MarkerStrokeThickness = 1.5 };
        marks.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        if (marks.Points.Count > 0)
        {
            Add(marks);
        }
    }

    public void Line(string? title, LineStyle style, OxyColor colour, IEnumerable<DataPoint> points)
    {
        var line = new LineSeries { Title = title, LineStyle = style, Color = colour, StrokeThickness = 1.2 };
        line.Points.AddRange(points);
        Add(line);
    }

    public void Label(string text, DataPoint at, OxyColor colour, HorizontalAlignment alignment = HorizontalAlignment.Left) =>
        Add(new OxyPlot.Annotations.TextAnnotation
        {
            Text = text,
            TextPosition = at,
            TextColor = colour,
            StrokeThickness = 0,
            FontSize = 10,
            TextHorizontalAlignment = alignment,
            TextVerticalAlignment = VerticalAlignment.Bottom,
            Offset = new ScreenVector(alignment == HorizontalAlignment.Left ? 4 : -4, -2),
        });

    /// <param name="id">Unique in the page: every plot numbers its clip paths from 1.</param>
    public XElement ToSvg(string id)
    {
        XElement svg = XElement.Parse(SvgExporter.ExportToString(model, Width, Height, isDocument: false));
        foreach (XAttribute attribute in svg.Descendants().Attributes().Where(attribute => attribute.Name.LocalName is "id" or "clip-path"))
        {
            attribute.Value = attribute.Value.Replace("clipPath", $"{id}-clip");
        }

        svg.SetAttributeValue("viewBox", $"0 0 {Width} {Height}");
        svg.SetAttributeValue("role", "img");
        return svg;
    }
}
