// The device tests name no test framework, so that each build can bring its own.
global using nanoFramework.TestFramework;
