// The examples of the docs that need a library.
import { createDocsProject, librariesOf, testExamples } from '../support/docs.mjs';

testExamples(createDocsProject(), (text) => librariesOf(text).length > 0);
