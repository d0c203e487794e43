'use client';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { useCommit } from '../../widgets/hooks.js';
import type { Mirror } from './mirror.js';

export function useMirror(mirror: Mirror): void {
  'use no memo';
  const [settings] = useState(() => ({ resolver: mirror.resolver, defaultValues: mirror.start() }));
  mirror.attach(useForm(settings));
  useCommit(() => mirror.listen(), [mirror]);
}
