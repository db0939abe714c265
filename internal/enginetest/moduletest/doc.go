// Package moduletest draws graphs of modules and trees of packages, and compares how they load with Node.js.
package moduletest
