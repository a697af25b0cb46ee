using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("sextant")]
[assembly: InternalsVisibleTo("Sextant.Tests.Host")]
[assembly: InternalsVisibleTo("Sextant.Runner")]
[assembly: InternalsVisibleTo("Sextant.Benchmarks")]
