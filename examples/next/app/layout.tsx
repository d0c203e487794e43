import 'formwright/styles.css';
import type { ReactNode } from 'react';

export const metadata = { title: 'Register for the conference', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body style={{ fontFamily: 'system-ui, sans-serif' }}>
        <main style={{ maxWidth: '40rem', margin: '2rem auto', padding: '0 1rem' }}>
          <h1>Register for the conference</h1>
          {children}
        </main>
      </body>
    </html>
  );
}
