// Vitest brings jest-dom's matchers to the browser itself.
import { cleanup } from '@testing-library/react';
import { afterEach } from 'vitest';

afterEach(cleanup);
