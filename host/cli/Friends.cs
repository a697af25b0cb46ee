using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("Sextant.Tests.Host")]
